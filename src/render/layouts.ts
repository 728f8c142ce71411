// The resources that the shaders declare.
import type { BindingLayout, VertexLayout } from '../gpu/pipeline.ts';
import { DEFORM, MAPS, PHYSICAL } from './shader-flags.ts';

const stage = 'fragment';
const table = { type: 'texture', sample: 'data', stage: 'vertex' } as const;
const uniform = { type: 'uniform', stage } as const;
const shadowMaps = { type: 'texture', sample: 'depth', dimension: '2d-array', stage } as const;

/** A texture and its sampler. */
export const imageLayout: BindingLayout = [
  { type: 'texture', stage },
  { type: 'sampler', stage },
];
export const cubeLayout: BindingLayout = [
  { type: 'texture', dimension: 'cube', stage },
  imageLayout[1],
];

// The groups of a mesh's shader.
export const VIEW_GROUP = 0;
export const MORPH_GROUP = 1;
export const MATERIAL_GROUP = 2;
export const EFFECT_GROUP = 3;

// The bindings of the view's group. The first four are those of shadow maps and passes as well.
export const VIEW_BINDING = 0;
/** The tables of matrices, traits and poses. */
export const FIRST_TABLE_BINDING = 1;
export const SUN_SHADOWS_BINDING = 4;
export const SHADOW_SAMPLER_BINDING = 5;
export const ENVIRONMENT_BINDING = 6;
export const LINEAR_SAMPLER_BINDING = 7;
export const LOCAL_SHADOWS_BINDING = 8;
export const LIGHTS_BINDING = 9;
export const LIGHT_GRID_BINDING = 10;
export const BACKDROP_BINDING = 11;

export const shadowViewLayout: BindingLayout = [{ type: 'uniform' }, table, table, table];

export const frameLayout: BindingLayout = [
  ...shadowViewLayout,
  shadowMaps,
  { type: 'comparison-sampler', stage },
  ...cubeLayout,
  shadowMaps,
  uniform,
  uniform,
  imageLayout[0],
];

export const morphLayout: BindingLayout = [table];
export const outputLayout: BindingLayout = [uniform, ...imageLayout];

const materialLayouts: BindingLayout[] = [0, 5, 10].map((slots) => [
  uniform,
  ...Array.from({ length: slots }, () => imageLayout).flat(),
]);

export function materialLayout(flags: number): BindingLayout {
  return materialLayouts[flags & PHYSICAL ? 2 : flags & MAPS];
}

// The vertex buffers of a mesh.
export const INSTANCE_SLOT = 0;
export const VERTEX_SLOT = 1;
export const SKIN_SLOT = 2;

export const vertexBytes = 52;
export const skinBytes = 24;

const vertexAttributes = [
  { location: 1, format: 'float32x3', offset: 0 },
  { location: 2, format: 'snorm16x4', offset: 12 },
  { location: 3, format: 'float32x4', offset: 20 },
  { location: 4, format: 'unorm16x4', offset: 36 },
  { location: 5, format: 'snorm16x4', offset: 44 },
] as const;

/** Instance ids, vertices, and for `DEFORM` their joints and weights. */
export function vertexLayouts(flags: number): VertexLayout[] {
  const layouts: VertexLayout[] = [
    { stride: 4, perInstance: true, attributes: [{ location: 0, format: 'uint32', offset: 0 }] },
    { stride: vertexBytes, attributes: vertexAttributes.slice(0, flags & MAPS ? 5 : 2) },
    {
      stride: skinBytes,
      attributes: [
        { location: 6, format: 'uint16x4', offset: 0 },
        { location: 7, format: 'float32x4', offset: 8 },
      ],
    },
  ];
  return layouts.slice(0, flags & DEFORM ? 3 : 2);
}
