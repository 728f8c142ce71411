/** The commands since the last submit. */
export class Frame {
  readonly gpu: GPUDevice;
  #encoder: GPUCommandEncoder | undefined;
  readonly #finished: GPUCommandBuffer[] = [];
  readonly #retired: { destroy(): void }[] = [];

  constructor(gpu: GPUDevice) {
    this.gpu = gpu;
  }

  get started(): boolean {
    return this.#encoder !== undefined;
  }

  get encoder(): GPUCommandEncoder {
    return (this.#encoder ??= this.gpu.createCommandEncoder());
  }

  /** Destroys a resource, but not before the commands that may use it are submitted. */
  retire(resource: { destroy(): void }): void {
    if (this.#encoder) this.#retired.push(resource);
    else resource.destroy();
  }

  submit(): void {
    if (!this.#encoder) return;
    this.#finished[0] = this.#encoder.finish();
    this.#encoder = undefined;
    this.gpu.queue.submit(this.#finished);
    while (this.#retired.length) this.#retired.pop()?.destroy();
  }
}
