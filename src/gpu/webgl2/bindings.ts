import { paddedSize } from '../allocation.ts';
import type { Bindings, BoundResource } from '../resources.ts';
import { GlBuffer } from './buffer.ts';
import type { GlProgram } from './program.ts';
import type { GlSampler } from './sampler.ts';
import type { GlState, UniformRange } from './state.ts';
import type { GlTexture } from './texture.ts';

export interface GlBindings extends Bindings {
  /** By binding, for those that are buffers. */
  readonly ranges: readonly (UniformRange | undefined)[];
}

function rangeOf(resource: BoundResource): UniformRange | undefined {
  if (resource instanceof GlBuffer) {
    return { handle: resource.handle, offset: 0, size: paddedSize(resource.byteLength) };
  }
  if (!('buffer' in resource)) return undefined;
  const { handle } = resource.buffer as GlBuffer;
  return { handle, offset: resource.byteOffset, size: paddedSize(resource.byteLength) };
}

export function createBindings(resources: BoundResource[]): GlBindings {
  return { resources: [...resources], ranges: resources.map(rangeOf) };
}

/** Binds what a program reads. Tells whether the groups had all of it. */
export function bindResources(
  state: GlState,
  { blocks, textures }: GlProgram,
  groups: readonly (GlBindings | undefined)[],
): boolean {
  for (let point = 0; point < blocks.length; point++) {
    const range = groups[blocks[point].group]?.ranges[blocks[point].binding];
    if (!range) return false;
    state.bindUniforms(point, range);
  }
  for (let unit = 0; unit < textures.length; unit++) {
    const { group, binding, sampler: place } = textures[unit];
    const texture = groups[group]?.resources[binding] as GlTexture | undefined;
    const sampler = place && (groups[place.group]?.resources[place.binding] as GlSampler);
    if (!texture || (place && !sampler)) return false;
    state.bindTexture(unit, texture);
    state.bindSampler(unit, sampler?.handle ?? null);
  }
  return true;
}
