import { type Entity, entityIndex, Hierarchy } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { withRoom } from '../../math/index.ts';
import type { PassContext, PassHooks } from '../../render.ts';
import { paintUniform } from './paints.ts';
import wgsl from './selection-outline.wgsl';
import meshes from './debug-meshes.wgsl';

const over = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' } as const;

/** Sets `marks` to 1 at the index of each entity and of its descendants, and to 0 elsewhere. */
function mark(marks: Uint8Array, world: World, entities: readonly Entity[]): Uint8Array {
  const tree = world.resources.get(Hierarchy);
  marks.fill(0);
  for (let i = 0; i < entities.length; i++) {
    if (!world.isAlive(entities[i])) continue;
    const root = entityIndex(entities[i]);
    for (let index = root; index >= 0; index = tree.next(index, root)) {
      marks = withRoom(marks, index + 1);
      marks[index] = 1;
    }
  }
  return marks;
}

/** Draws the selection's silhouette into a mask, with no depth test, and then a line around it. */
export async function setUpOutline(
  context: PassContext,
  world: World,
  selection: { readonly entities: readonly Entity[] },
): Promise<PassHooks> {
  const format = 'r8unorm';
  // At twice the size, one filtered read gives how much of a pixel is covered.
  const mask = context.target({ format, scale: 2 });
  const line = await context.screen({
    wgsl,
    inputs: ['mask'],
    blend: { color: over, alpha: over },
  });
  const white = paintUniform(context.device, 'white');
  let marks: Uint8Array = new Uint8Array(0);
  let isInView = false;
  const silhouette = await context.meshes({
    wgsl: meshes,
    uniform: white,
    format,
    cull: 'none',
    seeThrough: true,
    only(owner) {
      const isSelected = marks[owner] === 1;
      isInView ||= isSelected;
      return isSelected;
    },
  });
  return {
    draw() {
      marks = mark(marks, world, selection.entities);
      isInView = false;
      const color = mask.texture.view();
      const pass = context.device.beginPass({ label: 'mask', color, clearColor: [0, 0, 0, 0] });
      silhouette.draw(pass);
      pass.end();
      if (isInView) line.draw(context.picture, mask.texture);
    },
    destroy: () => white.destroy(),
  };
}
