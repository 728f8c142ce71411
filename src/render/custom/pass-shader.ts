import meshesSource from '../../../shaders/pass-meshes.wgsl';
import screenText from '../../../shaders/public/pass-screen.wgsl?text';
import type { BindingLayout, ShaderSource } from '../../gpu/pipeline.ts';
import { completeShader } from '../complete-shader.ts';
import { shadowViewLayout } from '../layouts.ts';
import type { FieldBlock } from './field-block.ts';
import type { ProgramOptions } from './types.ts';
import { defines, userShader } from './user-shader.ts';

export { meshesSource };

// After the frame and the scene's three tables.
export const FIELDS_BINDING = 4;
export const CLAMPED_BINDING = 5;
export const TILED_BINDING = 6;
export const FIRST_INPUT_BINDING = 7;

const layouts = new Map<string, BindingLayout>();

/** The inputs come first, then the images of the fields. Equal layouts are the same object. */
export function passLayout(inputs: readonly string[], images: number): BindingLayout {
  const samples = [...inputs, ...Array<string>(images).fill('')].map((name) =>
    name === 'depth' ? 'data' : 'float',
  );
  const layout = layouts.get(samples.join()) ?? [
    ...shadowViewLayout,
    { type: 'uniform' },
    { type: 'sampler' },
    { type: 'sampler' },
    ...samples.map((sample) => ({ type: 'texture', sample }) as const),
  ];
  layouts.set(samples.join(), layout);
  return layout;
}

function reader(name: string, sampler: string): string {
  if (name !== 'depth') {
    return `fn ${name}At(uv: vec2f) -> vec4f { return textureSampleLevel(${name}Texture, ${sampler}, uv, 0.0); }`;
  }
  return `fn depthAt(uv: vec2f) -> f32 {
    let size = vec2f(textureDimensions(depthTexture));
    return metresAhead(textureLoad(depthTexture, vec2u(clamp(uv * size, vec2f(0.0), size - 1.0)), 0).r);
  }`;
}

/** Puts a user's code after all that it can call. */
export async function passShader(
  kind: 'screen' | 'meshes',
  { wgsl, inputs = [] }: ProgramOptions,
  block: FieldBlock,
): Promise<ShaderSource> {
  if (typeof wgsl !== 'string') return completeShader(wgsl, wgsl.name);
  if (!defines(wgsl, 'pixel')) {
    const parameter = kind === 'screen' ? 'uv: vec2f' : 'point: MeshPoint';
    throw new Error(`it needs "fn pixel(${parameter}) -> vec4f".`);
  }
  const ours = [
    kind === 'screen' ? screenText : meshesSource.wgsl,
    block.wgsl,
    `@group(0) @binding(${FIELDS_BINDING}) var<uniform> fields: Fields;`,
    ...[...inputs, ...block.images].flatMap((name, i) => [
      `@group(0) @binding(${FIRST_INPUT_BINDING + i}) var ${name}Texture: texture_2d<f32>;`,
      reader(name, i < inputs.length ? 'clamped' : 'tiled'),
    ]),
  ];
  return userShader('pass', ours, wgsl);
}
