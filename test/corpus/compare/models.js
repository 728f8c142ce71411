const paths = await (await fetch('/corpus/')).json();
const index = await (await fetch('/corpus/khronos-generator/index.json')).json();

async function describeModel(path) {
  const url = `/corpus/${path}`;
  const entry = index.find(({ file }) => path.endsWith(file));
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  // One character for each byte, so that a place in the text is a place in the file.
  const text = new TextDecoder('latin1').decode(bytes);
  const kind = /"mode"\s*:\s*[0-3]\b/.test(text)
    ? 'points or lines'
    : text.includes('KHR_materials_pbrSpecularGlossiness')
      ? 'specular-glossiness'
      : 'ordinary';
  const picture = entry?.picture && `/corpus/khronos-generator/${entry.picture}`;
  const name = path.split('/').at(-1);
  return { ...entry, name, url, bytes, text, picture, kind: picture ? kind : 'ordinary' };
}

const described = paths.filter((path) => /\.gl(b|tf)$/.test(path)).sort();

/** Every model of the corpus that must load. Those that are not `ordinary` have a `picture`. */
export const models = (await Promise.all(described.map(describeModel))).filter(
  ({ loadable }) => loadable !== false,
);

/** Runs `body` with the URL of a copy of a model whose JSON keys that match `keys` are spoilt. */
export async function withSpoilt({ url, bytes, text }, keys, body) {
  const spoilt = bytes.slice();
  for (const { index: at } of text.matchAll(new RegExp(keys, 'g'))) spoilt[at] = '_'.charCodeAt(0);
  const realFetch = window.fetch;
  window.fetch = async (asked, options) =>
    String(asked).endsWith('?spoilt') ? new Response(spoilt) : realFetch(asked, options);
  try {
    return await body(`${url}?spoilt`);
  } finally {
    window.fetch = realFetch;
  }
}
