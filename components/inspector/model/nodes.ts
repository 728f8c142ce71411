// What the tree lists and the author selects: game tags, and entities that have none.
import type { Entity, World } from '../../../src/ecs/index.ts';
import { type Component, components } from '../../../src/runtime/define-component.ts';
import { isGameTag as isGameTagName } from '../../../src/runtime/registry.ts';
import { GameEntityBase, linkOfEntity } from '../../markup/entity-element.ts';
import { closestAncestor } from '../../markup/places.ts';
import { fileNameOf } from './urls.ts';

/** An entity that a system made. */
export class CodeEntity {
  static readonly #known = new WeakMap<World, Map<Entity, CodeEntity>>();

  readonly world: World;
  entity: Entity;

  private constructor(world: World, entity: Entity) {
    this.world = world;
    this.entity = entity;
  }

  /** The same object for as long as the entity lives. */
  static of(world: World, entity: Entity): CodeEntity {
    const known = CodeEntity.#known.get(world) ?? new Map<Entity, CodeEntity>();
    CodeEntity.#known.set(world, known);
    const node = known.get(entity) ?? new CodeEntity(world, entity);
    known.set(entity, node);
    return node;
  }

  /** Stands for the entity that an undo has made in place of its own. */
  become(entity: Entity): void {
    this.entity = entity;
    CodeEntity.#known.get(this.world)?.set(entity, this);
  }

  static forgetDead(world: World): void {
    const known = CodeEntity.#known.get(world);
    for (const entity of known?.keys() ?? []) if (!world.isAlive(entity)) known?.delete(entity);
  }
}

export type SceneNode = Element | CodeEntity;

export const isGameTag = (element: Element): element is HTMLElement =>
  isGameTagName(element.localName);

export const isEntity = (node: SceneNode): boolean =>
  node instanceof CodeEntity || node instanceof GameEntityBase;

export const isTag = (node: SceneNode | undefined, name: string): node is HTMLElement =>
  node instanceof Element && node.localName === name;

/** The entity behind a node, while it runs. */
export function liveOf(node: SceneNode): { world: World; entity: Entity } | undefined {
  if (node instanceof CodeEntity) return node.world.isAlive(node.entity) ? node : undefined;
  if (!(node instanceof GameEntityBase)) return undefined;
  const link = linkOfEntity(node);
  const scene = link.liveScene;
  return scene && { world: scene.world, entity: link.entity };
}

export function parentTag(element: Element): HTMLElement | undefined {
  return element.localName === 'game-world' ? undefined : closestAncestor(element, isGameTag);
}

/** The game tags just inside, through any wrappers. A HUD holds only HTML. */
export function childTags(parent: Element, found: Element[] = []): Element[] {
  if (parent.localName === 'game-hud') return found;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (!isGameTag(child)) childTags(child, found);
    else if (child.localName !== 'game-world') found.push(child);
  }
  return found;
}

/** Leaves out those that lie within another of them. */
export function outermost(nodes: readonly SceneNode[]): SceneNode[] {
  const all = new Set(nodes);
  const isListed = (element: Element): element is Element => all.has(element);
  return nodes.filter((node) => node instanceof CodeEntity || !closestAncestor(node, isListed));
}

/** Another prefix than `game-` stays, so that `<acme-light>` is not taken for a `<game-light>`. */
export const kindOfTag = (name: string): string => name.replace(/^game-/, '');

export function firstComponentOf({ world, entity }: CodeEntity): Component | undefined {
  const used = new Set<unknown>(world.componentTypes());
  return components.declarations.find(
    (type) => used.has(type) && world.storage(type).contains(entity),
  );
}

/** The kind of its tag, or the first component of an entity that has none. */
export function kindOf(node: SceneNode): string {
  if (node instanceof Element) return kindOfTag(node.localName);
  return firstComponentOf(node)?.name ?? 'entity';
}

export function titleCase(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/-/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Its id or name, or else the most telling thing about it. */
export function nameOf(node: SceneNode): string {
  const kind = kindOf(node);
  if (node instanceof CodeEntity) return `${titleCase(kind)} ${node.entity}`;
  const get = (name: string): string => node.getAttribute(name) ?? '';
  if (kind === 'item') return `Item of ${get('of')}`;
  if (kind === 'on') return `${get('event') || 'start'} → ${get('do')}`;
  const given = (kind === 'scene' && get('name')) || node.id || get('name') || get('label');
  if (given || get('prefab')) return given || get('prefab');
  if (get('src')) return fileNameOf(get('src'));
  if (kind === 'mesh') return titleCase(get('shape') || 'box');
  if (kind === 'light') return `${titleCase(get('type') || 'directional')} light`;
  return kind === 'hud' ? 'HUD' : titleCase(kind);
}
