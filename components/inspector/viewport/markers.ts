// Icons over the picture for entities that have no shape, so that they can be seen and clicked.
import { nothing, svg } from 'lit';
import { entityIndex, join, type World } from '../../../src/ecs/index.ts';
import { Mesh } from '../../../src/features/mesh/components.ts';
import { Model } from '../../../src/features/model/components.ts';
import { WorldTransform } from '../../../src/runtime/transform.ts';
import { AFFINE } from '../../../src/math/affine.ts';
import type { Component } from '../../../src/runtime/define-component.ts';
import { entityTags } from '../../../src/runtime/registry.ts';
import { clamp } from '../../../src/math/numbers.ts';
import { isCopy } from '../model/authored.ts';
import type { Editor } from '../model/editor.ts';
import { liveOf } from '../model/nodes.ts';
import { iconOfComponent } from '../ui/feature-icons.ts';
import { pathOf } from '../ui/icons.ts';
import { along, type FreeCamera, type Point } from './free-camera.ts';

type Join = ReturnType<typeof join>;

/** The components that point along their −Z. */
const AIMED = /^(light|camera|player)$/;
/** More would hide the scene. */
const MAX_OF_A_KIND = 48;
/** In metres. The camera that the view began at would be a blot in the middle. */
const NEAREST = 0.8;
/** In metres. Beyond this they shrink, down to half. */
const FULL_SIZE_DEPTH = 12;
const AIM_PIXELS = 140;

const joins = new WeakMap<World, Map<Component, Join>>();

/** Those that have a tag of their own, but for the shapes. */
function markedComponents(): Component[] {
  const shapes: unknown[] = [Mesh, Model];
  const ofTags = [...entityTags.values()].flatMap(({ component }) => component ?? []);
  return [...new Set(ofTags)].filter((type) => !shapes.includes(type));
}

function placedWith(world: World, type: Component): Join {
  const known = joins.get(world) ?? new Map<Component, Join>();
  const placed = known.get(type) ?? join(world.storage(type), world.storage(WorldTransform));
  joins.set(world, known.set(type, placed));
  return placed;
}

/** Whether there is a shape to click instead: its own, or that of the prefab that it is part of. */
function isSeen(editor: Editor, world: World, index: number): boolean {
  const node = editor.nodeAt(index);
  if (node instanceof Element && (isCopy(node) || node.querySelector('game-model, game-mesh')))
    return true;
  return world.storage(Mesh).containsIndex(index) || world.storage(Model).containsIndex(index);
}

function marker(
  camera: FreeCamera,
  world: World,
  index: number,
  type: Component,
  isSelected: boolean,
): unknown {
  const matrix = world.storage(WorldTransform).columns.matrix.subarray(index * AFFINE);
  const place = [...matrix.subarray(9, 12)] as Point;
  const depth = camera.depthOf(place);
  if (depth < NEAREST) return nothing;
  const [x, y] = camera.project(place);
  const size = clamp(FULL_SIZE_DEPTH / depth, 0.5, 1);
  const ahead = along(place, matrix.subarray(6, 9), -camera.metresPerPixel(place) * AIM_PIXELS);
  const aims = isSelected && AIMED.test(type.name) && camera.depthOf(ahead) > 0;
  const aim = aims
    ? svg`<path class="aim" d="M${x} ${y}L${camera.project(ahead).join(' ')}" />`
    : nothing;
  return svg`${aim}<g
    class="marker ${isSelected ? 'selected' : ''}"
    data-index=${index}
    transform="translate(${x} ${y}) scale(${size}) translate(-8 -8)"
  ><circle cx="8" cy="8" r="12" /><path d=${pathOf(iconOfComponent(type))} /></g>`;
}

export function markerShapes(editor: Editor, camera: FreeCamera): unknown {
  const world = editor.scene?.world;
  if (!world) return nothing;
  const node = editor.selection.at(-1);
  const live = node && liveOf(node);
  const selected = live?.world === world ? entityIndex(live.entity) : -1;
  return markedComponents().map((type) => {
    const { count, indices } = placedWith(world, type).read();
    return Array.from({ length: Math.min(count, MAX_OF_A_KIND) }, (_, i) => indices[i])
      .filter((index) => index === selected || !isSeen(editor, world, index))
      .map((index) => marker(camera, world, index, type, index === selected));
  });
}
