// What a rule can reach: the tags inside its own world, and nothing of the page around it.
import { mat4, quat, vec3 } from 'gl-matrix';
import { worldMatrixOf } from '../../src/runtime/world-matrix.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { anglesOf } from '../../src/schema/types/rotation.ts';
import { GameEntityBase, linkOfEntity } from '../game-entity.ts';
import { prefabOf, worldOf } from '../markup/places.ts';
import { nearestWithId } from '../prefabs/inheritance.ts';
import type { WorldParts } from '../tags/plain-tag.ts';
import type { Rule } from './rule.ts';

/** Thrown for a target that the game has removed, which is no mistake of the author's. */
export class TargetGone extends Error {}

function liveElements(world: HTMLElement, selector: string): HTMLElement[] {
  return [...world.querySelectorAll<HTMLElement>(selector)].filter(
    (element) =>
      worldOf(element) === world &&
      element.localName !== 'game-world' &&
      !prefabOf(element) &&
      (!(element instanceof GameEntityBase) || element.entity !== null),
  );
}

/** The element that `#id`, `other` or `player` means to a rule, or with no name its parent. */
export function findTarget(
  name: string,
  rule: Rule,
  other: HTMLElement | null,
  { element: world }: WorldParts,
): HTMLElement {
  if (name === '') {
    if (rule.parent === world) throw new Error('its parent is the world, so it needs a target.');
    return rule.parent;
  }
  if (name === 'other' || name === 'player') {
    const found = name === 'other' ? other : liveElements(world, 'game-player, [player]').at(0);
    if (found && worldOf(found) === world) return found;
    throw found ? new TargetGone() : new Error(`there is no ${name}.`);
  }
  if (!name.startsWith('#'))
    throw new Error(`"${name}" is no target: write "#${name}", other or player.`);
  const id = name.slice(1);
  // An earlier deed may have removed the rule's instance, whose tags still know each other.
  const detached = worldOf(rule.element)
    ? []
    : (rule.element.getRootNode() as Element).querySelectorAll('[id]');
  const candidates = [...detached, ...liveElements(world, `#${CSS.escape(id)}`)].filter(
    (e) => e.id === id,
  );
  const found = nearestWithId(id, candidates, rule.element);
  if (found instanceof HTMLElement) return found;
  if (rule.scene?.journal.hasRemoved(id)) throw new TargetGone();
  const ids = liveElements(world, '[id]').map((element) => `#${element.id}`);
  throw new Error(`nothing in its world has the id "${id}". ${didYouMean(name, ids)}`.trim());
}

export function asEntity(element: HTMLElement): GameEntityBase {
  if (element instanceof GameEntityBase) return element;
  throw new Error(`its target is a <${element.localName}>, and not an entity.`);
}

function matrixOf(element: Element | null): mat4 {
  const link = element instanceof GameEntityBase ? linkOfEntity(element) : undefined;
  // A tag that has just been removed still has its entity, until the next flush.
  return link?.scene ? worldMatrixOf(link.scene.world, link.entity) : mat4.create();
}

/** Where an element is in its scene; the origin for one that is no entity. */
export function placeOf(element: HTMLElement): { position: number[]; rotation: number[] } {
  const [rotation, position] = [quat.create(), vec3.create()];
  mat4.decompose(rotation, position, vec3.create(), matrixOf(element));
  const isUsable = [...rotation].every(Number.isFinite);
  return { position: [...position], rotation: isUsable ? anglesOf([...rotation]) : [0, 0, 0] };
}

/** The `position` that puts an entity at a point of its scene. */
export function localPoint(element: HTMLElement, point: readonly number[]): number[] {
  let parent = element.parentElement;
  while (parent && !parent.localName.startsWith('game-')) parent = parent.parentElement;
  const inverse = mat4.invert(mat4.create(), matrixOf(parent)) ?? mat4.create();
  return vec3.transformMat4([0, 0, 0], [point[0], point[1], point[2]], inverse) as number[];
}
