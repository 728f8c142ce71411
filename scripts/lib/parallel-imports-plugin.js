// A browser learns what a chunk imports only when it has that chunk. This asks for both at once.
import { importedBy } from './manual-chunks.js';

export function parallelImportsPlugin() {
  return {
    name: 'parallel-imports',
    renderDynamicImport({ chunk, getTargetChunkImports }) {
      const present = importedBy(this, chunk.moduleIds);
      const others = (getTargetChunkImports() ?? [])
        .filter((other) => other.chunk?.moduleIds.every((id) => !present.has(id)))
        .map(({ resolvedImportPath }) => `,import(${resolvedImportPath})`);
      if (others.length === 0) return null;
      return { left: 'Promise.all([import(', right: `)${others.join('')}]).then(all=>all[0])` };
    },
  };
}
