// Rollup splits off each module that two lazy parts share. Those that every drawn world needs
// anyway go with the engine or the renderer, since a small file compresses badly and costs a request.
import { join } from 'node:path';
import { root } from './setup.js';

/** These modules, and all that they import statically. */
export function importedBy({ getModuleInfo }, moduleIds) {
  const seen = new Set(moduleIds);
  for (const id of seen) {
    for (const imported of getModuleInfo(id)?.importedIds ?? []) seen.add(imported);
  }
  return seen;
}

const pathOf = (path) => join(root, path);
const isIn = (id, ...folders) => folders.some((folder) => id.startsWith(pathOf(folder)));

function chunksOf(graph) {
  const from = (...paths) => importedBy(graph, paths.map(pathOf));
  // The entry script, the ECS and the decoders' workers must stay small.
  const workers = graph.getModuleInfo(pathOf('src/assets/gltf/decoders/offload.ts'))?.importers;
  const apart = importedBy(graph, [pathOf('components/index.ts'), ...(workers ?? [])]);
  const chunks = new Map();
  const gather = (name, ids, isWanted) => {
    for (const id of ids) {
      if (isWanted(id) && !apart.has(id) && !chunks.has(id) && !isIn(id, 'src/ecs'))
        chunks.set(id, name);
    }
  };
  const engine = from('components/world/session.ts');
  gather('engine', engine, (id) => !isIn(id, 'components'));
  gather('renderer', from('src/render/renderer.ts'), (id) => !engine.has(id));
  const webGl2 = from('src/gpu/webgl2/device.ts');
  gather('renderer', from('src/gpu/webgpu/device.ts'), (id) => webGl2.has(id) && !engine.has(id));
  return chunks;
}

export function manualChunks() {
  let chunks;
  return (id, graph) => (chunks ??= chunksOf(graph)).get(id);
}
