// A browser learns what a chunk imports only when it has that chunk. This asks for both at once.

/** The modules that have been fetched by the time that a chunk runs. */
function importedBy(context, moduleIds) {
  const seen = new Set(moduleIds);
  for (const id of seen) {
    for (const imported of context.getModuleInfo(id)?.importedIds ?? []) seen.add(imported);
  }
  return seen;
}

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
