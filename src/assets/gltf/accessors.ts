import {
  entry,
  isGiven,
  type Json,
  object,
  optionalObject,
  quote,
  Refusal,
  whole,
} from './json.ts';
import { checkLimit } from './limits.ts';
import type { Source } from './source.ts';

interface Component {
  readonly bytes: number;
  /** What stands for 1 when the accessor is normalised. */
  readonly one: number;
  read(data: DataView, offset: number): number;
}

const UINT = 5125;
const FLOAT = 5126;

const components = new Map<unknown, Component>([
  [5120, { bytes: 1, one: 127, read: (data, at) => data.getInt8(at) }],
  [5121, { bytes: 1, one: 255, read: (data, at) => data.getUint8(at) }],
  [5122, { bytes: 2, one: 32767, read: (data, at) => data.getInt16(at, true) }],
  [5123, { bytes: 2, one: 65535, read: (data, at) => data.getUint16(at, true) }],
  [UINT, { bytes: 4, one: 2 ** 32 - 1, read: (data, at) => data.getUint32(at, true) }],
  [FLOAT, { bytes: 4, one: 1, read: (data, at) => data.getFloat32(at, true) }],
]);

const sizes = new Map<unknown, number>([
  ['SCALAR', 1],
  ['VEC2', 2],
  ['VEC3', 3],
  ['VEC4', 4],
  ['MAT4', 16],
]);

/** What a reader wants of an accessor. */
export interface Shape {
  /** The numbers in each element of the result. */
  readonly size: number;
  /** For numbers that the accessor's elements lack, such as alpha. Without it they are refused. */
  readonly fill?: number;
  /** Normalises whole numbers even where the file forgot to say so. */
  readonly normalized?: boolean;
}

interface Layout {
  readonly name: string;
  readonly component: Component;
  readonly size: number;
  readonly count: number;
}

function componentOf(owner: Json, name: string): Component {
  const component = components.get(owner.componentType);
  if (component) return component;
  throw new Refusal(`${name} has the unknown component type ${quote(owner.componentType)}.`);
}

interface Elements {
  /** From the first element to the end of the last. */
  readonly bytes: Uint8Array;
  read(element: number, part: number): number;
}

/** Checks that the elements lie inside their buffer view. */
function locate(source: Source, place: Json, { name, component, size, count }: Layout): Elements {
  const bytes = source.view(place.bufferView);
  const elementBytes = size * component.bytes;
  const view = entry(source.json, 'bufferViews', place.bufferView);
  const stride = whole(view, 'byteStride', 0) || elementBytes;
  const start = whole(place, 'byteOffset', 0);
  const end = start + stride * (count - 1) + elementBytes;
  if (count && end > bytes.length) {
    throw new Refusal(
      `${name} is out of range: its ${count} elements need ${end} bytes, ` +
        `and its buffer view has ${bytes.length}.`,
    );
  }
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    bytes: bytes.subarray(start, count ? end : start),
    read: (element, part) =>
      component.read(data, start + element * stride + part * component.bytes),
  };
}

/** Reads an accessor into a new, tightly packed array. */
export function readAccessor<Values extends Float32Array | Uint32Array>(
  source: Source,
  index: unknown,
  shape: Shape,
  ArrayType: new (length: number) => Values,
): Values {
  const accessor = entry(source.json, 'accessors', index);
  const name = `accessors[${index}]`;
  const size = sizes.get(accessor.type);
  if (!size || (size < shape.size && shape.fill === undefined)) {
    throw new Refusal(`${name} has type ${quote(accessor.type)}, which does not fit its use.`);
  }
  const count = whole(accessor, 'count');
  checkLimit('elements in one accessor', count);
  const layout = { name, component: componentOf(accessor, name), size, count };
  const dense = isGiven(accessor.bufferView) ? locate(source, accessor, layout) : undefined;

  source.budget.spend(count * shape.size * 4);
  const values = new ArrayType(count * shape.size);
  if (size < shape.size && shape.fill) values.fill(shape.fill);
  const parts = Math.min(size, shape.size);
  const divisor = accessor.normalized || shape.normalized ? layout.component.one : 1;
  // The most negative whole number is one step beyond -1.
  const least = divisor === 1 ? -Infinity : -1;
  function copy({ read }: Elements, from: number, to: number): void {
    for (let part = 0; part < parts; part++) {
      values[to * shape.size + part] = Math.max(read(from, part) / divisor, least);
    }
  }
  // Most data is stored just as it is wanted, and copying that whole is many times faster.
  const isSameType = accessor.componentType === (values instanceof Float32Array ? FLOAT : UINT);
  if (
    isSameType &&
    divisor === 1 &&
    size === shape.size &&
    dense?.bytes.length === values.byteLength
  ) {
    new Uint8Array(values.buffer).set(dense.bytes);
  } else if (dense) for (let i = 0; i < count; i++) copy(dense, i, i);

  const sparse = optionalObject(accessor.sparse);
  if (!sparse) return values;
  const changes = whole(sparse, 'count');
  if (changes > count) throw new Refusal(`${name} has more sparse values than elements.`);
  const indices = object(sparse.indices);
  const indexLayout = { name, component: componentOf(indices, name), size: 1, count: changes };
  const targets = locate(source, indices, indexLayout);
  const changed = locate(source, object(sparse.values), { ...layout, count: changes });
  for (let i = 0; i < changes; i++) {
    const target = targets.read(i, 0);
    if (!(target >= 0 && target < count)) {
      throw new Refusal(`${name} has the sparse index ${target}, but only ${count} elements.`);
    }
    copy(changed, i, target);
  }
  return values;
}

export function checkFinite(values: Float32Array, what: string): Float32Array {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) throw new Refusal(`${what} contain ${values[i]}.`);
  }
  return values;
}

/** Reads numbers that cannot be guessed when they are NaN or infinite. */
export function readFinite(
  source: Source,
  index: unknown,
  size: number,
  what: string,
): Float32Array {
  const values = readAccessor(source, index, { size }, Float32Array);
  return checkFinite(values, `${what} in accessors[${index}]`);
}
