// parse-exr trusts a header: it never returns from one that is cut short, allocates whatever size
// it states, logs attributes it does not know, and knows a lone channel only as Y. So it is given
// a new header with just what it needs. It reads the pixels in order, so they may move.

/** The type and length of each attribute that decoding needs, beside the channels. */
const needed = new Map<string, readonly [string, number]>([
  ['compression', ['compression', 1]],
  ['dataWindow', ['box2i', 16]],
  ['tiles', ['tiledesc', 9]],
]);

const CHANNEL_DETAILS = 16;
const TILED = 2;
const LONG_NAMES = 4;

class Reader {
  at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  take(length: number): Uint8Array<ArrayBuffer> {
    if (length < 0 || this.at + length > this.#bytes.length)
      throw new Error('its header ends early');
    return this.#bytes.slice(this.at, (this.at += length));
  }

  name(): string {
    const name = this.take(this.#bytes.indexOf(0, this.at) - this.at);
    this.at++;
    return new TextDecoder().decode(name);
  }
}

function terminated(name: string): number[] {
  return [...new TextEncoder().encode(name), 0];
}

function attribute(name: string, type: string, value: ArrayLike<number>): number[] {
  const length = new Uint8Array(Uint32Array.of(value.length).buffer);
  return [...terminated(name), ...terminated(type), ...length, ...Array.from(value)];
}

function plainChannels(list: Uint8Array): number[] {
  const reader = new Reader(list);
  const channels: { name: string; details: Uint8Array }[] = [];
  for (let name; (name = reader.name());) {
    channels.push({ name, details: reader.take(CHANNEL_DETAILS) });
  }
  const has = (wanted: string): boolean => channels.some(({ name }) => name === wanted);
  if (!has('Y') && !['R', 'G', 'B'].every(has)) {
    const first = channels.find(({ name }) => name !== 'A') ?? channels.at(0);
    if (first) first.name = 'Y';
  }
  return [...channels.flatMap(({ name, details }) => [...terminated(name), ...details]), 0];
}

/** Copies blocks of rows in the order of the offset table, which always begins with the top. */
function putBlocksInOrder(bytes: Uint8Array, tableStart: number, body: Uint8Array): void {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const offsets: number[] = [];
  let tableEnd = Infinity;
  for (let at = tableStart; at < tableEnd; at += 8) {
    offsets.push(data.getUint32(at, true));
    tableEnd = Math.min(tableEnd, data.getUint32(at, true));
  }
  let to = offsets.length * 8;
  for (const offset of offsets) {
    const length = 8 + data.getUint32(offset + 4, true);
    body.set(bytes.subarray(offset, offset + length), to);
    to += length;
  }
}

/** Gives an OpenEXR file's size, and a copy of it that parse-exr can be trusted with. */
export function withPlainHeader(bytes: Uint8Array): {
  width: number;
  height: number;
  file: Uint8Array<ArrayBuffer>;
} {
  const reader = new Reader(bytes);
  const start = reader.take(8);
  if (start[5] & ~(TILED | LONG_NAMES)) throw new Error('it is deep or has several parts');
  const parts = [[...start], attribute('lineOrder', 'lineOrder', [0])];
  let [width, height] = [0, 0];
  let isBottomUp = false;
  for (let name; (name = reader.name());) {
    reader.name();
    const value = reader.take(new Int32Array(reader.take(4).buffer)[0]);
    if (name === 'channels') parts.push(attribute(name, 'chlist', plainChannels(value)));
    if (name === 'lineOrder') isBottomUp = value[0] === 1 && !(start[5] & TILED);
    const [type, length] = needed.get(name) ?? [];
    if (!type) continue;
    if (value.length !== length) throw new Error(`its ${name} has the wrong length`);
    parts.push(attribute(name, type, value));
    if (name === 'dataWindow') {
      const [left, top, right, bottom] = new Int32Array(value.buffer);
      [width, height] = [right - left + 1, bottom - top + 1];
    }
  }
  const header = [...parts.flat(), 0];
  const file = new Uint8Array(header.length + bytes.length - reader.at);
  file.set(header);
  file.set(bytes.subarray(reader.at), header.length);
  if (isBottomUp) putBlocksInOrder(bytes, reader.at, file.subarray(header.length));
  return { width, height, file };
}
