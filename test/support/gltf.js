// Builds glTF files in code, in the browser or in Node.

const componentTypes = new Map([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Int16Array, 5122],
  [Uint16Array, 5123],
  [Uint32Array, 5125],
  [Float32Array, 5126],
]);
const sizes = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

export const encode = (text) => new TextEncoder().encode(text);

export const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

export function concat(...parts) {
  return Uint8Array.from(parts.flatMap((part) => [...part]));
}

function padded(bytes, filler = 0) {
  return concat(bytes, Array(-bytes.length & 3).fill(filler));
}

export function dataUri(bytes, type = 'application/octet-stream') {
  return `data:${type};base64,${btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(''))}`;
}

/** A PNG from RGBA bytes, top row first. It needs a browser, and a canvas rounds faint pixels. */
export async function png(width, height, pixels, type = 'image/png') {
  const canvas = new OffscreenCanvas(width, height);
  const data = new ImageData(Uint8ClampedArray.from(pixels), width, height);
  canvas.getContext('2d').putImageData(data, 0, 0);
  return new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer());
}

/**
 * Methods that add an entry return its index, and `json` may be edited freely. Without scenes,
 * every root node is shown.
 *
 *     const gltf = new GltfBuilder();
 *     gltf.meshNode({ material: gltf.add('materials', { doubleSided: true }) }, { name: 'Sail' });
 *     element.src = gltf.url();
 */
export class GltfBuilder {
  json = { asset: { version: '2.0' } };
  binary = new Uint8Array();

  add(list, entry) {
    return (this.json[list] ??= []).push(entry) - 1;
  }

  view(array, more) {
    const view = { buffer: 0, byteOffset: this.binary.length, byteLength: array.byteLength };
    this.binary = concat(this.binary, padded(bytesOf(array)));
    return this.add('bufferViews', { ...view, ...more });
  }

  /** Plain arrays become floats. */
  accessor(values, type = 'VEC3', more) {
    const array = Array.isArray(values) ? Float32Array.from(values) : values;
    return this.add('accessors', {
      bufferView: this.view(array),
      componentType: componentTypes.get(array.constructor),
      count: array.length / sizes[type],
      type,
      ...more,
    });
  }

  /** From an image's bytes, which are embedded, or its URI. */
  texture(image, more) {
    const entry = typeof image === 'string' ? { uri: image } : { bufferView: this.view(image) };
    return this.add('textures', { source: this.add('images', entry), ...more });
  }

  /** A node with a mesh of one primitive, which is a triangle unless it has a POSITION. */
  meshNode(primitive = {}, node = {}) {
    const attributes = { ...primitive.attributes };
    attributes.POSITION ??= this.accessor(TRIANGLE);
    const mesh = this.add('meshes', { primitives: [{ ...primitive, attributes }] });
    return this.add('nodes', { mesh, ...node });
  }

  /** A clip from tracks of `{ node, path, times, values, interpolation }`. */
  clip(name, tracks) {
    const types = { rotation: 'VEC4', weights: 'SCALAR' };
    const samplers = tracks.map(({ path, times, values, interpolation }) => ({
      input: this.accessor(times, 'SCALAR'),
      output: this.accessor(values, types[path] ?? 'VEC3'),
      interpolation,
    }));
    const channels = tracks.map(({ node, path }, sampler) => ({ sampler, target: { node, path } }));
    return this.add('animations', { name, samplers, channels });
  }

  #text(uri) {
    const buffers = this.json.buffers ?? [{ uri, byteLength: this.binary.length }];
    return encode(JSON.stringify({ ...this.json, buffers }));
  }

  /** The bytes of a .gltf. Its buffer is embedded, unless it is given a URI to serve `binary` at. */
  gltf(bufferUri = dataUri(this.binary)) {
    return this.#text(bufferUri);
  }

  glb() {
    const words = (...values) => bytesOf(Uint32Array.from(values));
    const text = padded(this.#text(), 32);
    const { binary } = this;
    return concat(
      ...[encode('glTF'), words(2, 28 + text.length + binary.length)],
      ...[words(text.length), encode('JSON'), text],
      ...[words(binary.length), encode('BIN\0'), binary],
    );
  }

  /** The .glb as a data: URL. */
  url() {
    return dataUri(this.glb(), 'model/gltf-binary');
  }
}
