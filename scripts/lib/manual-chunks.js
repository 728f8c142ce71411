// Rollup splits off each module that two lazy parts share. Those that every drawn world needs
// anyway go with the engine or the renderer, since a small file compresses badly and costs a request.
import { join } from 'node:path';
import { reExportsOf } from './direct-imports-plugin.js';
import { root } from './setup.js';

const pathOf = (path) => join(root, path);
const isIn = (id, ...folders) => folders.some((folder) => id.startsWith(pathOf(folder)));

/** What every world that draws loads. */
export const drawnWorld = {
  session: pathOf('components/world/session.ts'),
  renderer: pathOf('src/render/renderer.ts'),
};

/** The engine names its field types through their index, but only scripts need all of them. */
const onlyForScripts = new Set(
  ['index', 'compound'].map((name) => pathOf(`src/schema/types/${name}.ts`)),
);

/** What a feature only exports, such as `defineMaterial`, is for the scripts that import it. */
function exportedBy(id) {
  return id.endsWith('feature.ts') ? [...reExportsOf(id).values()].map(({ path }) => path) : [];
}

/** These modules, and all that they import statically. */
export function importedBy({ getModuleInfo }, moduleIds) {
  const seen = new Set(moduleIds);
  for (const id of seen) {
    const exported = exportedBy(id);
    for (const imported of getModuleInfo(id)?.importedIds ?? []) {
      if (!exported.includes(imported)) seen.add(imported);
    }
  }
  return seen;
}

function chunksOf(graph) {
  const from = (...paths) => importedBy(graph, paths.map(pathOf));
  // The ECS and the decoders' workers must stay small.
  const workers = graph.getModuleInfo(pathOf('src/assets/decoders/offload.ts'))?.importers;
  const apart = new Set([...importedBy(graph, workers ?? []), ...onlyForScripts]);
  const chunks = new Map();
  const gather = (name, ids, isWanted = () => true) => {
    for (const id of ids) {
      if (isWanted(id) && !apart.has(id) && !chunks.has(id) && !isIn(id, 'src/ecs'))
        chunks.set(id, name);
    }
  };
  const engine = importedBy(graph, [drawnWorld.session]);
  gather('engine', engine, (id) => !isIn(id, 'components'));
  gather('renderer', importedBy(graph, [drawnWorld.renderer]), (id) => !engine.has(id));
  const webGl2 = from('src/gpu/webgl2/device.ts');
  gather('renderer', from('src/gpu/webgpu/device.ts'), (id) => webGl2.has(id) && !engine.has(id));
  // A shader asks for its GLSL only once it has a device, which would be a round trip later.
  const shaders = [...importedBy(graph, [drawnWorld.renderer])].filter((id) =>
    id.endsWith('.wgsl'),
  );
  gather('webgl2', [...webGl2, ...shaders.map((id) => `${id}?glsl`)]);
  // What the entry for scripts offers must not bring a large part with it.
  for (const id of from('src/engine.ts')) apart.add(id);
  gather('extras', from('src/render/extras.ts'));
  gather('images', from('src/assets/images/load-image.ts'));
  // The index of loaders.gl also leads to decoders, and to code that nothing uses.
  const isModelCode = (id) =>
    !id.includes('node_modules') ||
    (graph.getModuleInfo(id).isIncluded && !id.includes('meshoptimizer'));
  gather('model', from('components/world/with-models.ts'), isModelCode);
  return chunks;
}

export function manualChunks() {
  let chunks;
  return (id, graph) => (chunks ??= chunksOf(graph)).get(id);
}
