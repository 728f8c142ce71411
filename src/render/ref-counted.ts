/** Shares one value for each key, and destroys it when its last user lets go. */
export class RefCounted<Key, Value extends { destroy(): void }> {
  readonly #entries = new Map<Key, { value: Value; users: number }>();

  retain(key: Key, create: () => Value): Value {
    const entry = this.#entries.get(key) ?? { value: create(), users: 0 };
    this.#entries.set(key, entry);
    entry.users++;
    return entry.value;
  }

  release(key: Key): void {
    const entry = this.#entries.get(key);
    if (!entry || --entry.users > 0) return;
    this.#entries.delete(key);
    entry.value.destroy();
  }
}

/** Gives each owner a `RefCounted` of its own. */
export function refCountedPer<Key, Value extends { destroy(): void }>(): (
  owner: object,
) => RefCounted<Key, Value> {
  const byOwner = new WeakMap<object, RefCounted<Key, Value>>();
  return (owner) => {
    const counted = byOwner.get(owner) ?? new RefCounted();
    byOwner.set(owner, counted);
    return counted;
  };
}
