const deadPrototypes = new Map<object, object>();

/**
 * Disarms a body or collider that Rapier has removed. A script may still hold it, and a call would
 * panic inside Rapier, after which the whole scene could no longer step.
 */
export function retire(removed: { isValid(): boolean }): void {
  const live: object = Object.getPrototypeOf(removed);
  let dead = deadPrototypes.get(live);
  if (!dead) {
    const refusals = Object.getOwnPropertyNames(live).map((name) => [name, refuse]);
    dead = { ...Object.fromEntries(refusals), isValid: () => false } as object;
    deadPrototypes.set(live, dead);
  }
  Object.setPrototypeOf(removed, dead);
}

function refuse(): never {
  throw new Error('This body or collider has been removed. Check isValid() before using it.');
}
