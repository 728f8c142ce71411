import { DevicePool, type BackendChoice, type DeviceLease } from './device-pool.ts';

export type { BackendChoice, DeviceLease };

const pool = new DevicePool();

/**
 * Borrows the page's device. `auto` tries core WebGPU, its compatibility mode, then WebGL2.
 * Rejects with a message for the visitor. After `device.lost`, acquire again for a new device.
 */
export function acquireDevice(choice: BackendChoice): Promise<DeviceLease> {
  return pool.acquire(choice);
}
