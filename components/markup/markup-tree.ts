import { components } from '../../src/runtime/define-component.ts';
import { sceneExtensions } from '../../src/runtime/define-extension.ts';
import type { Game } from '../../src/runtime/game.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { GameEntityBase, linkOfEntity } from '../game-entity.ts';
import { GameSceneTag } from '../game-scene.ts';
import type { Reporter } from '../world/reporter.ts';
import { EntityLink } from './entity-link.ts';
import { entityTags } from './entity-tags.ts';
import { LinkedElement } from './linked-element.ts';
import { closestAncestor, comesBefore, worldOf } from './places.ts';
import { type Roster, rosterOf } from './roster.ts';
import { SceneBinding } from './scene-binding.ts';
import { SceneLink } from './scene-link.ts';

const isScene = (element: Element): element is HTMLElement =>
  element instanceof GameSceneTag || element.localName === 'game-world';
const isHolder = (element: Element): element is HTMLElement =>
  element instanceof GameEntityBase || isScene(element);

const trees = new WeakMap<Roster, MarkupTree>();

/**
 * Keeps a game in line with the tags inside its world. Changes of structure are gathered and applied
 * together, so a tag that is removed and put back within one task keeps its entity.
 */
export class MarkupTree {
  readonly #world: HTMLElement;
  readonly #game: Game;
  readonly #reporter: Reporter;
  readonly #roster: Roster;
  readonly #moved = new Set<EntityLink>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #stopListening: (() => void)[];
  #binding: SceneBinding | undefined;
  #sceneLink: SceneLink | undefined;
  #scenesChanged = true;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #disposed = false;

  constructor(world: HTMLElement, game: Game, reporter: Reporter) {
    this.#world = world;
    this.#game = game;
    this.#reporter = reporter;
    this.#roster = rosterOf(world);
    this.#roster.onChange = (member) => this.#onMove(member);
    trees.set(this.#roster, this);
    this.#stopListening = [
      components.onAdd((slots) => this.#entityLinks().forEach((link) => link.adoptSlots(slots))),
      sceneExtensions.onAdd((slots) => this.#sceneLink?.adoptSlots(slots)),
    ];
    this.#observer.observe(world, { subtree: true, childList: true, attributes: true });
    this.#warnOfUnknownTags();
  }

  flush(): void {
    if (this.#disposed) return;
    this.#onMutations(this.#observer.takeRecords());
    this.#chooseScene();
    if (this.#moved.size === 0) return;
    for (const link of this.#moved) link.catchUp?.(link);
    this.#moved.clear();
  }

  dispose(): void {
    this.#disposed = true;
    clearTimeout(this.#timer);
    this.#observer.disconnect();
    for (const stop of this.#stopListening) stop();
    this.#roster.onChange = undefined;
    trees.delete(this.#roster);
    this.#sceneLink?.unbind(this.#binding);
    for (const link of [...this.#moved, ...this.#entityLinks()]) MarkupTree.#follow(link);
  }

  /** Puts an entity where its tag now is, which may be in another world, or in none. */
  static #follow(link: EntityLink): void {
    link.catchUp = undefined;
    const tree = link.roster && trees.get(link.roster);
    if (link.scene) link.scene.version++;
    if (tree) tree.#place(link);
    else link.unbind();
  }

  #entityLinks(): EntityLink[] {
    return [...this.#roster.members].filter((member) => member instanceof EntityLink);
  }

  #onMove(member: unknown): void {
    if (member instanceof EntityLink) {
      member.catchUp = MarkupTree.#follow;
      this.#moved.add(member);
    } else {
      this.#scenesChanged = true;
    }
    // A manual or sleeping world has no next frame to do it in.
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#world.isConnected) this.#game.refresh();
    });
  }

  #place(link: EntityLink): void {
    this.#chooseScene();
    link.catchUp = undefined;
    const holder = closestAncestor(link.element, isHolder);
    const parent = holder instanceof GameEntityBase ? linkOfEntity(holder) : undefined;
    parent?.catchUp?.(parent);
    const isCurrent = holder === this.#world || holder === this.#sceneLink?.element;
    const scene = parent ? parent.scene : isCurrent ? this.#binding : undefined;
    if (!scene) return link.unbind();
    if (link.scene !== scene) link.bind(scene);
    link.setParent(parent);
    scene.version++;
  }

  /**
   * The first scene is the current one. Entities straight inside the world join it, unless they come
   * before a scene with a name: then they are the first scene themselves.
   */
  #chooseScene(): void {
    if (!this.#scenesChanged) return;
    this.#scenesChanged = false;
    const first = [...this.#roster.members]
      .filter((member) => member instanceof SceneLink)
      .sort((a, b) => (comesBefore(a.element, b.element) ? -1 : 1))
      .at(0);
    const followsLooseEntity =
      first !== this.#sceneLink &&
      first?.element.hasAttribute('name') &&
      this.#entityLinks().some(
        ({ element }) =>
          comesBefore(element, first.element) && closestAncestor(element, isScene) === this.#world,
      );
    const current = followsLooseEntity ? undefined : first;
    if (this.#binding && current === this.#sceneLink) return;
    this.#sceneLink?.unbind(this.#binding);
    this.#sceneLink = current;
    this.#binding = new SceneBinding(this.#game, this.#reporter);
    for (const link of this.#entityLinks()) this.#onMove(link);
    current?.bind(this.#binding);
  }

  /** Attributes that were declared when the tags were defined arrive by callback, not here. */
  #onMutations(records: readonly MutationRecord[]): void {
    let hasNewTags = false;
    for (let i = 0; i < records.length; i++) {
      const { target, attributeName, addedNodes } = records[i];
      if (attributeName === 'id' && this.#binding) this.#binding.version++;
      if (!attributeName) hasNewTags ||= addedNodes.length > 0;
      else if (target instanceof LinkedElement)
        LinkedElement.noticeAttribute(target, attributeName);
    }
    if (hasNewTags) this.#warnOfUnknownTags();
  }

  #warnOfUnknownTags(): void {
    for (const element of this.#world.querySelectorAll(':not(:defined)')) {
      const name = element.localName;
      if (!name.startsWith('game-') || worldOf(element) !== this.#world) continue;
      const hint = didYouMean(name, ['game-scene', ...entityTags.keys()]);
      const message = `<${name}> is not a game tag. ${hint}`.trim();
      this.#reporter.report('warning', { code: 'unknown-tag', message }, element);
    }
  }
}
