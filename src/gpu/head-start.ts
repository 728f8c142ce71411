import type { BackendChoice } from './device-pool.ts';

/** Downloads the back end that `acquireDevice` is likely to need, and wakes the driver. */
export async function fetchBackEnd(choice: BackendChoice): Promise<void> {
  const adapter = choice !== 'webgl2' && (await navigator.gpu?.requestAdapter());
  if (adapter) await import('./webgpu/device.ts');
  else if (choice !== 'webgpu') await import('./webgl2/device.ts');
}
