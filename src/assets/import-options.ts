import type { SamplerOptions } from '../gpu/resources.ts';
import type { Image, Material } from '../render/material.ts';
import type { StoredOf } from '../schema/field.ts';
import { choice, number } from '../schema/types/scalar.ts';
import type { Model, ModelNode, Primitive } from './model.ts';

export const importFields = {
  filter: choice(['auto', 'linear', 'nearest'], { help: '`nearest` keeps pixel art sharp.' }),
  wrap: choice(['auto', 'repeat', 'clamp', 'mirror'], { help: 'What lies past a texture’s edge.' }),
  colorSpace: choice(['auto', 'linear'], {
    help: '`linear` for an image of data, not sRGB colours.',
  }),
  scale: number({ default: 1, min: 1e-6, help: 'Resizes a model, such as one in centimetres.' }),
};

export type ImportOptions = StoredOf<typeof importFields>;

const WRAPS = { repeat: 'repeat', clamp: 'clamp-to-edge', mirror: 'mirror-repeat' } as const;

function samplerOverrides({ filter, wrap }: ImportOptions): SamplerOptions {
  return {
    ...(filter !== 'auto' && { magFilter: filter, minFilter: filter }),
    ...(wrap !== 'auto' && { wrapU: WRAPS[wrap], wrapV: WRAPS[wrap] }),
  };
}

export function importImage(image: Image, options: ImportOptions): Image {
  return { ...image, sampler: samplerOverrides(options), linear: options.colorSpace === 'linear' };
}

function withSamplers<Part extends object>(part: Part, overrides: SamplerOptions): Part {
  if ('sampler' in part) return { ...part, sampler: { ...(part.sampler as object), ...overrides } };
  const entries = Object.entries(part).map(([key, value]: [string, unknown]) => {
    const isGroup = typeof value === 'object' && value !== null && !Array.isArray(value);
    return [key, isGroup ? withSamplers(value, overrides) : value];
  });
  return Object.fromEntries(entries) as Part;
}

export function importModel(model: Model, options: ImportOptions): Model {
  const overrides = samplerOverrides(options);
  const copies = new Map<Material, Material>();
  const copyOf = (material: Material): Material => {
    const copy = copies.get(material) ?? withSamplers(material, overrides);
    copies.set(material, copy);
    return copy;
  };
  const restyle = ({ geometry, material, variants }: Primitive): Primitive => ({
    geometry,
    material: copyOf(material),
    variants: variants && new Map([...variants].map(([name, other]) => [name, copyOf(other)])),
  });
  // Clips may animate a root's own scale, so each root gets a parent that does the resizing.
  const holders: ModelNode[] = [];
  const nodes = model.nodes.map((node, index): ModelNode => {
    const primitives = node.primitives.map(restyle);
    if (node.parent >= 0) return { ...node, primitives };
    const scale = [options.scale, options.scale, options.scale];
    const pose = { position: [0, 0, 0], rotation: [0, 0, 0, 1], scale };
    holders.push({ name: '', parent: -1, children: [index], primitives: [], ...pose });
    return { ...node, primitives, parent: model.nodes.length + holders.length - 1 };
  });
  const holderOf = (root: number): number =>
    model.nodes[root].parent < 0 ? nodes[root].parent : root;
  const scenes = model.scenes.map(({ name, roots }) => ({ name, roots: roots.map(holderOf) }));
  return { ...model, nodes: [...nodes, ...holders], scenes };
}
