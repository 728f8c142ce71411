// The .glb container: a header, a chunk of JSON, and then the other chunks.
const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;

/** The JSON of a .gltf or .glb, and for a .glb the chunks after it. Throws for anything else. */
export async function unpack(file) {
  const header = new DataView(await file.slice(0, 20).arrayBuffer());
  if (header.getUint32(0, true) !== MAGIC) return { json: JSON.parse(await file.text()) };
  const end = 20 + header.getUint32(12, true);
  return { json: JSON.parse(await file.slice(20, end).text()), chunks: file.slice(end) };
}

export function pack({ json, chunks }) {
  const text = new Blob([JSON.stringify(json)]);
  if (!chunks) return text;
  const padding = ' '.repeat(-text.size & 3);
  const length = text.size + padding.length;
  const header = Uint32Array.of(MAGIC, 2, 20 + length + chunks.size, length, JSON_CHUNK);
  return new Blob([header, text, padding, chunks]);
}
