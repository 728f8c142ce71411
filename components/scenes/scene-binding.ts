import { type Entity, entityIndex, type World } from '../../src/ecs/index.ts';
import { Transform } from '../../src/runtime/transform.ts';
import type { Component } from '../../src/runtime/define-component.ts';
import type { Problem } from '../../src/runtime/diagnostics.ts';
import type { Game } from '../../src/runtime/game.ts';
import type { SceneHost, SceneRuntime } from '../../src/runtime/scene-runtime.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { comesBefore } from '../markup/places.ts';
import { nearestWithId } from '../prefabs/inheritance.ts';
import type { Reporter } from '../world/reporter.ts';
import { Journal } from './journal.ts';

/** The tag behind an entity. */
export interface BoundTag {
  readonly element: HTMLElement;
  readonly entity: Entity;
  readonly scene: SceneBinding | undefined;
  readonly table: { readonly own: readonly Component[] };
  unbind(): void;
}

interface BoundScene {
  readonly name: string;
  readonly isOverlay: boolean;
  readonly link: { readonly element: HTMLElement } | undefined;
}

/** A running scene, and which tag stands behind each of its entities. */
export class SceneBinding implements SceneHost {
  readonly name: string;
  readonly runtime: SceneRuntime;
  readonly world: World;
  readonly transforms;
  readonly reporter: Reporter;
  readonly journal = new Journal();
  version = 0;
  /** The tick that a save has put its clock at, if one has. */
  restoredAtTick: number | undefined;
  /** The `<game-scene>`, if there is one. It is told of what concerns no entity. */
  readonly #element: HTMLElement | undefined;
  readonly #game: Game;
  /** By entity index. */
  readonly #tags: (BoundTag | undefined)[] = [];
  readonly #tagsById = new Map<string, Set<BoundTag>>();
  readonly #ids = new Map<BoundTag, string>();
  readonly #whenLoaded: (() => void)[] = [];
  #awaitsFile = false;

  constructor(game: Game, reporter: Reporter, scene: BoundScene) {
    this.name = scene.name;
    this.reporter = reporter;
    this.#element = scene.link?.element;
    this.#game = game;
    this.runtime = game.startScene(this, scene.isOverlay);
    this.world = this.runtime.world;
    this.transforms = this.world.storage(Transform);
  }

  get awaitsFile(): boolean {
    return this.#awaitsFile;
  }

  set awaitsFile(awaits: boolean) {
    this.#awaitsFile = awaits;
    this.version++;
  }

  /** Has `change` run once all has loaded, before the first tick. The scene loads again after it. */
  whenLoaded(change: () => void): void {
    this.#whenLoaded.push(change);
  }

  onLoaded(): boolean {
    const changes = this.#whenLoaded.splice(0);
    for (const change of changes) change();
    return changes.length > 0;
  }

  create(tag: BoundTag): Entity {
    const entity = this.world.create();
    this.#tags[entityIndex(entity)] = tag;
    this.setId(tag, tag.element.id);
    return entity;
  }

  destroy(tag: BoundTag): void {
    const index = entityIndex(tag.entity);
    this.world.delete(tag.entity);
    if (this.#tags[index] === tag) this.#tags[index] = undefined;
    this.setId(tag, '');
  }

  setId(tag: BoundTag, id: string): void {
    const before = this.#ids.get(tag) ?? '';
    if (id === before) return;
    this.version++;
    this.#ids.delete(tag);
    this.#tagsById.get(before)?.delete(tag);
    if (this.#tagsById.get(before)?.size === 0) this.#tagsById.delete(before);
    if (!id) return;
    this.#ids.set(tag, id);
    this.#tagsById.set(id, (this.#tagsById.get(id) ?? new Set()).add(tag));
  }

  elementOf(entity: Entity | undefined): HTMLElement | undefined {
    const tag = entity && this.#tags[entityIndex(entity)];
    return tag && tag.entity === entity ? tag.element : undefined;
  }

  warn(problem: Problem, entity?: Entity): void {
    this.reporter.report('warning', problem, this.elementOf(entity) ?? this.#element);
  }

  error(problem: Problem, entity?: Entity): void {
    this.reporter.report('error', problem, this.elementOf(entity) ?? this.#element);
  }

  emit(type: string, entity?: Entity, detail?: unknown): void {
    this.reporter.emit(type, this.elementOf(entity) ?? this.#element, detail);
  }

  resolve(reference: string, holder?: Entity): Entity | undefined {
    const id = reference.slice(1);
    const tags = [...(this.#tagsById.get(id) ?? [])].filter(({ entity }) =>
      this.world.isAlive(entity),
    );
    const elements = tags.map(({ element }) => element);
    const nearest = nearestWithId(id, elements, this.elementOf(holder));
    return (nearest as { entity?: Entity | null } | undefined)?.entity ?? undefined;
  }

  reportMissing(attribute: string, reference: string, holder: Entity): void {
    const tag = this.elementOf(holder)?.localName ?? 'game-entity';
    if (!this.awaitsFile)
      this.warnOfMissing(`<${tag}> has ${attribute}="${reference}"`, reference, holder);
  }

  /** `use` begins the sentence. */
  warnOfMissing(use: string, reference: string, holder?: Entity): void {
    const ids = [...this.#tagsById.keys()].map((id) => `#${id}`);
    const message = `${use}, but no entity of the scene has that id. ${didYouMean(reference, ids)}`;
    this.warn({ code: 'missing-reference', message: message.trim() }, holder);
  }

  matches(entity: Entity, selector: string): boolean | null {
    try {
      return this.elementOf(entity)?.matches(selector) ?? false;
    } catch {
      return null;
    }
  }

  precedes(a: Entity, b: Entity): boolean {
    const first = this.elementOf(a);
    const second = this.elementOf(b);
    return first !== undefined && (!second || comesBefore(first, second));
  }

  ownComponents(entity: Entity): readonly Component[] | undefined {
    return this.elementOf(entity) && this.#tags[entityIndex(entity)]?.table.own;
  }

  setAttribute(entity: Entity, name: string, value: string): void {
    const element = this.elementOf(entity);
    if (element) this.journal.setAttribute(element, name, value);
  }

  despawn(entity: Entity): boolean {
    const element = this.elementOf(entity);
    // An earlier listener may end the scene, and its journal with it.
    if (element) this.reporter.defer(() => this.elementOf(entity) && this.journal.remove(element));
    return element !== undefined;
  }

  dispose(): void {
    this.#game.endScene(this.runtime);
    for (const tag of this.#tags) if (tag?.scene === this) tag.unbind();
    this.journal.undo();
  }
}
