// Opens a new device. Each back end's code is fetched only once the browser proves to have it.
import type { Device } from './device.ts';

const patienceMs = 5000;

/** A driver that did not answer, as opposed to one that said no. */
export class NoAnswerError extends Error {}

/** Some drivers never settle a request. `discard` gets an answer that comes too late. */
function inTime<T>(request: Promise<T>, discard?: (late: T) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new NoAnswerError('The graphics driver did not answer a request for WebGPU.'));
      request.then(discard, reject);
    }, patienceMs);
    request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Tries core WebGPU, then its compatibility mode. */
export async function openWebGpu(levels = ['core', 'compatibility']): Promise<Device> {
  if (!navigator.gpu) {
    throw new Error(
      isSecureContext
        ? 'This browser has no WebGPU.'
        : 'WebGPU needs a secure page, served over HTTPS or from localhost.',
    );
  }
  let failure = 'WebGPU found no graphics adapter: it may be turned off or blocked on this device.';
  for (const featureLevel of levels) {
    try {
      const adapter = await inTime(navigator.gpu.requestAdapter({ featureLevel }));
      if (!adapter) continue;
      const { openDevice } = await import('./webgpu/device.ts');
      return await inTime(openDevice(adapter, featureLevel !== 'core'), (late) => late.destroy());
    } catch (error) {
      if (error instanceof NoAnswerError) throw error;
      failure = `WebGPU could not start (${(error as Error).message}).`;
    }
  }
  throw new Error(failure);
}

export async function openWebGl2(): Promise<Device> {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  if (!gl) throw new Error('This browser has no WebGL2, or it is turned off.');
  const { GlDevice } = await import('./webgl2/device.ts');
  return new GlDevice(gl);
}
