import copySource from '../../shaders/copy.wgsl';
import type { Device } from '../gpu/device.ts';
import type { Texture, TextureView } from '../gpu/resources.ts';
import { drawScreen, transparentBlack } from './gpu-helpers.ts';
import { imageLayout } from './layouts.ts';
import { Programs } from './programs.ts';

export { copySource };

/** Returns a function that draws `source` over all of `target`. `copySource` must be loaded. */
export function copier(device: Device, source: Texture, target: TextureView): () => void {
  const color = { format: target.texture.format };
  const pipeline = Programs.of(device).pipeline(copySource, { bindings: [imageLayout], color });
  const bindings = device.createBindings(imageLayout, [source, device.sampler({})]);
  const pass = { label: 'copy', color: target, clearColor: transparentBlack };
  return () => drawScreen(device, pass, pipeline, bindings);
}
