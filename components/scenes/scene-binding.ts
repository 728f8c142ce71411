import { type Entity, entityIndex, type World } from '../../src/ecs/index.ts';
import { Transform } from '../../src/features/transform/components.ts';
import type { Problem } from '../../src/runtime/diagnostics.ts';
import type { Game } from '../../src/runtime/game.ts';
import type { SceneHost, SceneRuntime } from '../../src/runtime/scene-runtime.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { comesBefore } from '../markup/places.ts';
import type { Reporter } from '../world/reporter.ts';

/** The tag behind an entity. */
export interface BoundTag {
  readonly element: HTMLElement;
  readonly entity: Entity;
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
  readonly onLoaded: () => void;
  version = 0;
  /** The `<game-scene>`, if there is one. It is told of what concerns no entity. */
  readonly #element: HTMLElement | undefined;
  readonly #game: Game;
  /** By entity index. */
  readonly #tags: (BoundTag | undefined)[] = [];
  #awaitsFile = false;

  constructor(game: Game, reporter: Reporter, scene: BoundScene, onLoaded: () => void) {
    this.name = scene.name;
    this.reporter = reporter;
    this.onLoaded = onLoaded;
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

  create(tag: BoundTag): Entity {
    const entity = this.world.create();
    this.#tags[entityIndex(entity)] = tag;
    return entity;
  }

  destroy(entity: Entity): void {
    if (this.world.delete(entity)) this.#tags[entityIndex(entity)] = undefined;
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

  resolve(reference: string): Entity | undefined {
    const id = reference.slice(1);
    return this.#tags.find((tag) => tag?.element.id === id && this.world.isAlive(tag.entity))
      ?.entity;
  }

  reportMissing(attribute: string, reference: string, holder: Entity): void {
    const tag = this.elementOf(holder)?.localName ?? 'game-entity';
    if (!this.awaitsFile)
      this.warnOfMissing(`<${tag}> has ${attribute}="${reference}"`, reference, holder);
  }

  /** `use` begins the sentence. */
  warnOfMissing(use: string, reference: string, holder?: Entity): void {
    const ids = this.#tags.flatMap((tag) => (tag?.element.id ? `#${tag.element.id}` : []));
    const message = `${use}, but no entity of the scene has that id. ${didYouMean(reference, ids)}`;
    this.warn({ code: 'missing-reference', message: message.trim() }, holder);
  }

  precedes(a: Entity, b: Entity): boolean {
    const first = this.elementOf(a);
    const second = this.elementOf(b);
    return first !== undefined && (!second || comesBefore(first, second));
  }

  dispose(): void {
    this.#game.endScene(this.runtime);
    for (const tag of this.#tags) if (tag && this.world.isAlive(tag.entity)) tag.unbind();
  }
}
