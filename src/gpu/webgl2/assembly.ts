/** A buffer or an image that assemblies are made of. */
export interface Part {
  readonly assemblies: Set<Assembly>;
}

/**
 * A vertex array or a framebuffer, which WebGPU has no need of. Each is made on first use, kept
 * in a cache, and deleted with the first of its parts, whose memory it would otherwise hold.
 */
export abstract class Assembly {
  readonly #cache: Map<unknown, Assembly>;
  readonly #key: unknown;
  readonly #parts = new Set<Part>();

  constructor(cache: Map<unknown, Assembly>, key: unknown) {
    this.#cache = cache.set(key, this);
    this.#key = key;
  }

  protected abstract free(): void;

  protected include(part: Part): void {
    this.#parts.add(part);
    part.assemblies.add(this);
  }

  destroy(): void {
    this.#cache.delete(this.#key);
    for (const part of this.#parts) part.assemblies.delete(this);
    this.free();
  }
}

export function destroyAssemblies({ assemblies }: Part): void {
  for (const assembly of assemblies) assembly.destroy();
}
