import { resizeCanvas } from '../allocation.ts';
import type { Surface } from '../device.ts';
import type { TextureFormat } from '../resources.ts';
import type { Frame } from './frame.ts';

export class WebGpuSurface implements Surface {
  readonly canvas = document.createElement('canvas');
  readonly format = navigator.gpu.getPreferredCanvasFormat() as TextureFormat;
  readonly context: GPUCanvasContext;
  readonly #frame: Frame;

  constructor(frame: Frame) {
    const context = this.canvas.getContext('webgpu');
    if (!context) throw new Error('The browser gave no WebGPU canvas.');
    context.configure({ device: frame.gpu, format: this.format, alphaMode: 'premultiplied' });
    this.context = context;
    this.#frame = frame;
  }

  resize(width: number, height: number): void {
    resizeCanvas(this.canvas, width, height, this.#frame.gpu.limits.maxTextureDimension2D);
  }

  destroy(): void {
    this.#frame.retire({ destroy: () => this.context.unconfigure() });
  }
}
