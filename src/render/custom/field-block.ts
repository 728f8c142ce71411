import { makeFinite } from '../../math/arrays.ts';
import type { Fields } from '../../schema/field.ts';

interface Member {
  readonly key: string;
  readonly at: number;
  readonly width: number;
}

/** Declared fields as a shader sees them: a uniform struct, and a texture for each image. */
export class FieldBlock {
  /** The keys of the fields that are images. */
  readonly images: string[] = [];
  /** Declares the struct `Fields`. */
  readonly wgsl: string;
  readonly data: Float32Array;
  readonly #members: Member[] = [];

  constructor(fields: Fields) {
    let end = 0;
    for (const [key, field] of Object.entries(fields)) {
      if (field.assetType === 'image') this.images.push(key);
      const width = field.kind === 'flag' ? 1 : field.width;
      if (!width) continue;
      const alignment = width === 3 ? 4 : width;
      const at = Math.ceil(end / alignment) * alignment;
      this.#members.push({ key, at, width });
      end = at + width;
    }
    const members = this.#members.map(
      ({ key, width }) => `${key}: ${width > 1 ? `vec${width}f` : 'f32'}`,
    );
    // A struct cannot be empty.
    this.wgsl = `struct Fields { ${members.join(', ') || 'none: f32'} }`;
    this.data = new Float32Array(Math.ceil((end || 1) / 4) * 4);
  }

  /** Fills `data`, and returns it. */
  pack(values: Readonly<Record<string, unknown>>): Float32Array {
    const { data } = this;
    for (let m = 0; m < this.#members.length; m++) {
      const { key, at, width } = this.#members[m];
      const value = values[key];
      if (width === 1) data[at] = Number(value);
      else for (let i = 0; i < width; i++) data[at + i] = (value as number[])[i];
    }
    return makeFinite(data);
  }
}
