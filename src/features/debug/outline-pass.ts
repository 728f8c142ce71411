import wgsl from '../../../shaders/selection-outline.wgsl';
import { type Entity, entityIndex, Hierarchy } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import {
  frameOf,
  type PassContext,
  type PassHooks,
  type PassOptions,
  transparentBlack,
  withRoom,
} from '../../render.ts';
import { SelectedMeshes } from './selected-meshes.ts';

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
  const meshes = new SelectedMeshes(frameOf(context), 'white', { format, cull: 'none' });
  await meshes.load();
  let marks: Uint8Array = new Uint8Array(0);
  let options: PassOptions | undefined;
  return {
    draw() {
      if (!meshes.pick((marks = mark(marks, world, selection.entities)))) return;
      const color = mask.texture.view();
      if (options?.color !== color)
        options = { label: 'mask', color, clearColor: transparentBlack };
      const pass = context.device.beginPass(options);
      meshes.draw(pass);
      pass.end();
      line.draw(context.picture, mask.texture);
    },
    destroy: () => meshes.destroy(),
  };
}
