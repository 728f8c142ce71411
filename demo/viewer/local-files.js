// Gives the visitor's own files addresses that a <game-model> can load. They are `{ path, file }`.
import { pack, unpack } from './glb.js';

const called = (target, method) => new Promise((...outcomes) => target[method](...outcomes));

async function filesUnder(entry) {
  if (entry.isFile) return [{ path: entry.fullPath.slice(1), file: await called(entry, 'file') }];
  const reader = entry.createReader();
  const entries = [];
  for (let some; (some = await called(reader, 'readEntries')).length;) entries.push(...some);
  return (await Promise.all(entries.map(filesUnder))).flat();
}

export const chosenFiles = (list) =>
  Array.from(list, (file) => ({ path: file.webkitRelativePath || file.name, file }));

export async function droppedFiles({ items, files }) {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.some((entry) => entry.isDirectory)) return chosenFiles(files);
  return (await Promise.all(entries.map(filesUnder))).flat();
}

/** With no glTF among them, the largest file: the engine says what it is, and what to do. */
export function modelsAmong(files) {
  const models = files.filter(({ path }) => /(^|\/)[^./][^/]*\.gl(b|tf)$/i.test(path));
  if (models.length) return models.sort((a, b) => a.path.localeCompare(b.path));
  return files.toSorted((a, b) => b.file.size - a.file.size).slice(0, 1);
}

function decoded(uri) {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The file at that path from the model, or else any of that name. */
function find(uri, model, files) {
  const folded = (path) => path.normalize().toLowerCase();
  const steps = model.path.split('/').slice(0, -1);
  for (const step of decoded(uri).split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return (
    files.find(({ path }) => folded(path) === folded(steps.join('/'))) ??
    files.find(({ file }) => folded(file.name) === folded(steps.at(-1) ?? ''))
  );
}

/**
 * `src` is a copy of the model that points at its other files. `names` has the file behind each
 * address, and `missing` the addresses that lead nowhere.
 */
export async function link(model, files, assets) {
  const names = new Map();
  const missing = new Set();
  const held = new Map();
  async function addressOf(blob, name) {
    if (!held.has(blob)) {
      held.set(blob, assets.fromBytes(name, await blob.arrayBuffer(), { type: 'bytes' }));
    }
    return held.get(blob).url;
  }

  // A file that cannot be read here goes to the engine as it is, which names the fault.
  const unpacked = await unpack(model.file).catch(() => undefined);
  const external = [unpacked?.json?.buffers, unpacked?.json?.images]
    .flat()
    .filter((entry) => typeof entry?.uri === 'string' && !/^data:/i.test(entry.uri));
  for (const entry of external) {
    const name = decoded(entry.uri);
    const found = find(entry.uri, model, files);
    entry.uri = found ? await addressOf(found.file, name) : `memory:/missing/${missing.size}`;
    names.set(entry.uri, name);
    if (!found) missing.add(entry.uri);
  }
  const src = await addressOf(external.length ? pack(unpacked) : model.file, model.file.name);
  names.set(src, model.file.name);
  return { src, names, missing, release: () => held.forEach((asset) => asset.release()) };
}
