import type { BindingLayout, ShaderSource } from '../../gpu/pipeline.ts';
import { imageLayout, MATERIAL_GROUP, materialLayout } from '../layouts.ts';
import type { MaterialUse } from '../material.ts';
import { FieldBlock } from './field-block.ts';
import { userShader } from './user-shader.ts';

type Definition = MaterialUse['definition'];

/** A custom material, for the meshes that have one layout of ordinary material. */
export interface MaterialProgram {
  readonly source: ShaderSource;
  readonly block: FieldBlock;
  /** The ordinary material's resources, then the fields, a sampler and the images. */
  readonly layout: BindingLayout;
}

// Counted from the end of the ordinary material's bindings.
const FIELDS_BINDING = 0;
const SAMPLER_BINDING = 1;
const FIRST_IMAGE_BINDING = 2;

const programs = new WeakMap<
  Definition,
  { mesh: ShaderSource; base: BindingLayout; program: MaterialProgram }[]
>();

function createProgram(
  definition: Definition,
  mesh: ShaderSource,
  base: BindingLayout,
): MaterialProgram {
  const block = new FieldBlock(definition.fields);
  const at = (binding: number): string =>
    `@group(${MATERIAL_GROUP}) @binding(${base.length + binding})`;
  const ours = [
    mesh.wgsl,
    block.wgsl,
    `${at(FIELDS_BINDING)} var<uniform> fields: Fields;`,
    `${at(SAMPLER_BINDING)} var tiled: sampler;`,
    ...block.images.flatMap((key, i) => [
      `${at(FIRST_IMAGE_BINDING + i)} var ${key}Texture: texture_2d<f32>;`,
      `fn ${key}At(uv: vec2f) -> vec4f { return textureSample(${key}Texture, tiled, uv); }`,
    ]),
  ];
  const [uniform] = base;
  const [texture, sampler] = imageLayout;
  const layout = [...base, uniform, sampler, ...block.images.map(() => texture)];
  return { source: userShader(definition.name, ours, definition.wgsl), block, layout };
}

/** A material's code after that of a mesh shader. The same arguments give the same program. */
export function materialProgram(
  definition: Definition,
  mesh: ShaderSource,
  flags: number,
): MaterialProgram {
  const base = materialLayout(flags);
  const known = programs.get(definition) ?? [];
  const found = known.find((each) => each.mesh === mesh && each.base === base);
  if (found) return found.program;
  const program = createProgram(definition, mesh, base);
  programs.set(definition, [...known, { mesh, base, program }]);
  return program;
}
