import { type Entity, entityIndex, type World } from '../../src/ecs/index.ts';
import { Transform } from '../../src/features/transform/components.ts';
import type { Problem, SceneDiagnostics } from '../../src/runtime/diagnostics.ts';
import type { SceneEvents } from '../../src/runtime/events.ts';
import type { Game } from '../../src/runtime/game.ts';
import type { SceneMarkup } from '../../src/runtime/markup.ts';
import type { SceneRuntime } from '../../src/runtime/scene-runtime.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import type { Reporter } from '../world/reporter.ts';
import { comesBefore } from './places.ts';

/** A running scene, and which tag stands behind each of its entities. */
export class SceneBinding implements SceneMarkup, SceneDiagnostics, SceneEvents {
  readonly runtime: SceneRuntime;
  readonly world: World;
  readonly transforms;
  readonly reporter: Reporter;
  /** The `<game-scene>`, if there is one. It is told of problems that are no entity's. */
  element: HTMLElement | undefined;
  version = 0;
  /** While true, a reference may name a tag that is still on its way. */
  awaitsFile = false;
  /** By entity index. */
  readonly #tags: ({ readonly element: HTMLElement; readonly entity: Entity } | undefined)[] = [];

  constructor(game: Game, reporter: Reporter) {
    this.reporter = reporter;
    this.runtime = game.startScene(this);
    this.world = this.runtime.world;
    this.transforms = this.world.storage(Transform);
  }

  create(tag: { readonly element: HTMLElement; readonly entity: Entity }): Entity {
    const entity = this.world.create();
    this.#tags[entityIndex(entity)] = tag;
    return entity;
  }

  destroy(entity: Entity): void {
    if (this.world.delete(entity)) this.#tags[entityIndex(entity)] = undefined;
  }

  warn(problem: Problem, entity?: Entity): void {
    this.reporter.report('warning', problem, this.#elementOf(entity) ?? this.element);
  }

  error(problem: Problem, entity?: Entity): void {
    this.reporter.report('error', problem, this.#elementOf(entity) ?? this.element);
  }

  emit(type: string, entity?: Entity, detail?: unknown): void {
    this.reporter.emit(type, this.#elementOf(entity) ?? this.element, detail);
  }

  resolve(reference: string): Entity | undefined {
    const id = reference.slice(1);
    return this.#tags.find((tag) => tag?.element.id === id && this.world.isAlive(tag.entity))
      ?.entity;
  }

  reportMissing(attribute: string, reference: string, holder: Entity): void {
    if (this.awaitsFile) return;
    const ids = this.#tags.flatMap((tag) => (tag?.element.id ? `#${tag.element.id}` : []));
    const tag = this.#elementOf(holder)?.localName ?? 'game-entity';
    const fault = `<${tag}> has ${attribute}="${reference}", but no entity of its scene has that id.`;
    const message = `${fault} ${didYouMean(reference, ids)}`.trim();
    this.warn({ code: 'missing-reference', message }, holder);
  }

  precedes(a: Entity, b: Entity): boolean {
    const first = this.#elementOf(a);
    const second = this.#elementOf(b);
    return first !== undefined && (!second || comesBefore(first, second));
  }

  #elementOf(entity: Entity | undefined): HTMLElement | undefined {
    const tag = entity && this.#tags[entityIndex(entity)];
    return tag && tag.entity === entity ? tag.element : undefined;
  }
}
