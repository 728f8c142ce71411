import type { DeviceCounters } from './device.ts';

/** GPU memory that counts in `liveBytes` until it is destroyed, which may be done twice. */
export abstract class Allocation {
  readonly byteLength: number;
  protected readonly counters: DeviceCounters;
  #destroyed = false;

  constructor(counters: DeviceCounters, byteLength: number) {
    this.counters = counters;
    this.byteLength = byteLength;
    counters.liveBytes += byteLength;
  }

  protected abstract free(): void;

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.counters.liveBytes -= this.byteLength;
    this.free();
  }
}

/** A uniform block's size is a multiple of 16 bytes, and its buffer must cover all of it. */
export function paddedSize(byteLength: number): number {
  return Math.max(16, Math.ceil(byteLength / 16) * 16);
}

function canvasSize(size: number, limit: number): number {
  return Math.min(limit, Math.max(1, Math.floor(size) || 1));
}

/** Gives a canvas the nearest size that it can have. Setting the same size would clear it. */
export function resizeCanvas(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  width: number,
  height: number,
  limit: number,
): void {
  if (canvas.width !== canvasSize(width, limit)) canvas.width = canvasSize(width, limit);
  if (canvas.height !== canvasSize(height, limit)) canvas.height = canvasSize(height, limit);
}
