import { relative, sep } from 'node:path';
import { root } from './setup.js';

/** manual-chunks.js names these. */
const GATHERED = ['engine', 'renderer', 'webgl2', 'extras', 'images', 'model'];

/** The part of the project, or the package, that a module belongs to. */
function partOf(id) {
  if (id.endsWith('?glsl')) return 'glsl';
  const path = relative(root, id.replace('\0', '')).split(sep);
  const packageAt = path.lastIndexOf('node_modules') + 1;
  if (packageAt) return path[packageAt].replace('@', '');
  const folders = path.slice(0, -1).filter((name) => !['src', 'features', 'gpu'].includes(name));
  return folders[0] ?? path.at(-2);
}

/** Names a chunk after the part that most of its modules come from, and then its main module. */
export function chunkFileName({ name, facadeModuleId, moduleIds }) {
  if (GATHERED.includes(name)) return 'chunks/[name]-[hash].js';
  const parts = Object.create(null);
  for (const id of facadeModuleId ? [facadeModuleId] : moduleIds) {
    parts[partOf(id)] = (parts[partOf(id)] ?? 0) + 1;
  }
  const [part] = Object.keys(parts).sort((a, b) => parts[b] - parts[a]);
  const words = new Set([part, name]);
  words.delete('index');
  return `chunks/${[...words].join('-').replace(/[^\w-]/g, '-')}-[hash].js`;
}
