import type { PassOptions } from '../device.ts';
import { hasStencil } from '../formats.ts';
import { WebGpuSurface } from './surface.ts';
import type { WebGpuView } from './texture.ts';

// A descriptor is read at once, so one serves every pass and nothing is allocated for it.
const color = { storeOp: 'store' } as GPURenderPassColorAttachment;
const depth = { depthStoreOp: 'store' } as GPURenderPassDepthStencilAttachment;
const oneColor = [color];
const noColor: GPURenderPassColorAttachment[] = [];
const descriptor: GPURenderPassDescriptor = { colorAttachments: noColor };

function loadOp(clearValue: unknown): GPULoadOp {
  return clearValue === undefined ? 'load' : 'clear';
}

export function describePass(options: PassOptions): GPURenderPassDescriptor {
  descriptor.label = options.label;
  descriptor.colorAttachments = options.color ? oneColor : noColor;
  descriptor.depthStencilAttachment = options.depth && depth;
  if (options.color) {
    color.view =
      options.color instanceof WebGpuSurface
        ? options.color.context.getCurrentTexture().createView()
        : (options.color as WebGpuView).handle;
    color.resolveTarget = (options.resolve as WebGpuView | undefined)?.handle;
    color.loadOp = loadOp(options.clearColor);
    color.clearValue = options.clearColor as GPUColor | undefined;
  }
  if (options.depth) {
    const stencil = hasStencil(options.depth.texture.format);
    depth.view = (options.depth as WebGpuView).handle;
    depth.depthLoadOp = loadOp(options.clearDepth);
    depth.depthClearValue = options.clearDepth;
    depth.stencilLoadOp = stencil ? loadOp(options.clearStencil) : undefined;
    depth.stencilStoreOp = stencil ? 'store' : undefined;
    depth.stencilClearValue = options.clearStencil;
  }
  return descriptor;
}
