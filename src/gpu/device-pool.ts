import type { Backend, Device } from './device.ts';
import { NoAnswerError, openWebGl2, openWebGpu } from './open.ts';

export type BackendChoice = Backend | 'auto';

export interface DeviceLease {
  readonly device: Device;
  /** Gives the device back. Destroy what you made with it first. */
  release(): void;
}

interface SharedDevice {
  readonly opened: Promise<Device>;
  users: number;
  closeTimer?: ReturnType<typeof setTimeout>;
}

// Long enough for a page that swaps one world for another to keep its compiled shaders.
const lingerMs = 10_000;
const lossLimit = 3;
const lossWindowMs = 60_000;

/** Lends out one device per back end, and replaces it when it is lost. */
export class DevicePool {
  readonly #shared = new Map<Backend, SharedDevice>();
  #lossTimes: number[] = [];
  /** Why `auto` no longer tries WebGPU. */
  #distrust: string | undefined;

  async acquire(choice: BackendChoice): Promise<DeviceLease> {
    if (choice !== 'auto') return this.#lease(choice);
    let reason = this.#distrust;
    try {
      if (!reason) return await this.#lease('webgpu');
    } catch (error) {
      reason = (error as Error).message;
      if (error instanceof NoAnswerError) this.#distrust = reason;
    }
    return this.#lease('webgl2').catch((error: Error) => {
      throw new Error(`${reason} ${error.message}`);
    });
  }

  async #lease(backend: Backend): Promise<DeviceLease> {
    const shared = this.#shared.get(backend) ?? this.#open(backend);
    clearTimeout(shared.closeTimer);
    shared.users++;
    const device = await shared.opened;
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      if (--shared.users || this.#shared.get(backend) !== shared) return;
      shared.closeTimer = setTimeout(() => {
        this.#forget(backend, shared);
        device.destroy();
      }, lingerMs);
    };
    return { device, release };
  }

  #open(backend: Backend): SharedDevice {
    const opened = backend === 'webgpu' ? openWebGpu() : openWebGl2();
    const shared = { opened, users: 0 };
    this.#shared.set(backend, shared);
    // This hears of a loss before any user does, so a user who asks again gets a new device.
    opened.then(
      (device) =>
        device.lost.then(() => {
          if (this.#forget(backend, shared) && backend === 'webgpu') this.#countLoss();
        }),
      () => this.#forget(backend, shared),
    );
    return shared;
  }

  /** Tells whether the device was still on offer. */
  #forget(backend: Backend, shared: SharedDevice): boolean {
    clearTimeout(shared.closeTimer);
    return this.#shared.get(backend) === shared && this.#shared.delete(backend);
  }

  #countLoss(): void {
    const now = performance.now();
    this.#lossTimes = [...this.#lossTimes.filter((time) => now - time < lossWindowMs), now];
    if (this.#lossTimes.length >= lossLimit)
      this.#distrust = 'WebGPU keeps failing on this device.';
  }
}
