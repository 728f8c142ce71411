/** Wraps `make` so that arguments with the same key share one result. */
export function memo<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
  keyOf: (...args: Args) => unknown = (...args) => args[0],
): (...args: Args) => Result {
  const results = new Map<unknown, Result>();
  return (...args) => {
    const key = keyOf(...args);
    if (!results.has(key)) results.set(key, make(...args));
    return results.get(key) as Result;
  };
}
