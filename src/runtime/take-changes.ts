/** Tells whether `values` differ from `seen`, and makes them equal. */
export function takeChanges(
  seen: Record<string, unknown>,
  values: Readonly<Record<string, unknown>>,
): boolean {
  let changed = false;
  for (const key in values) {
    changed ||= seen[key] !== values[key];
    seen[key] = values[key];
  }
  return changed;
}
