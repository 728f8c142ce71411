/** Microseconds for one step, in the quickest batch: other work only ever adds time. */
export function timeStep(step, milliseconds = 200) {
  let batch = 1;
  let best = Infinity;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const start = performance.now();
    for (let i = 0; i < batch; i++) step();
    const elapsed = performance.now() - start;
    if (elapsed < 1) batch *= 2;
    else best = Math.min(best, elapsed / batch);
  }
  return best * 1000;
}

/** Runs a library's workloads one after another, as a game would mix them. */
export function timeLibrary(library, workloads) {
  const names = Object.keys(workloads).filter((name) => library[name]);
  return Object.fromEntries(
    names.map((name) => {
      const { step, checksum } = library[name]();
      for (let i = 0; i < 3; i++) step();
      return [name, { checksum: checksum(), time: timeStep(step) }];
    }),
  );
}
