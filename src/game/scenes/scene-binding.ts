import { type Entity, entityIndex, type World } from '../../ecs/index.ts';
import type { Component } from '../../runtime/define-component.ts';
import type { Problem } from '../../runtime/diagnostics.ts';
import type { GameEntity } from '../../runtime/elements.ts';
import { ReferenceChanges } from '../../runtime/markup.ts';
import type { SceneHost, SceneRuntime } from '../../runtime/scene-runtime.ts';
import { Transform } from '../../runtime/transform.ts';
import { didYouMean } from '../../schema/suggest.ts';
import type { MarkupContext } from '../markup/context.ts';
import { Journal } from '../markup/journal.ts';
import type { EntityTagLink } from '../markup/tag-links.ts';
import type { Tag } from '../markup/tag.ts';

const MAX_VERSIONS = 4096;

interface BoundScene {
  readonly name: string;
  readonly isOverlay: boolean;
  readonly link: { readonly element: Tag } | undefined;
}

/** A running scene, and which tag stands behind each of its entities. */
export class SceneBinding implements SceneHost {
  readonly name: string;
  readonly context: MarkupContext;
  readonly runtime: SceneRuntime;
  readonly world: World;
  readonly transforms;
  readonly journal: Journal;
  /** The tick that a save has put its clock at, if one has. */
  restoredAtTick: number | undefined;
  /** The `<game-scene>`, if there is one. It is told of what concerns no entity. */
  readonly #tag: Tag | undefined;
  /** By entity index. */
  readonly #links: (EntityTagLink | undefined)[] = [];
  readonly #whenLoaded: (() => void)[] = [];
  /** By reference: the count of changes when it last changed. */
  readonly #versions = new Map<string, number>();
  #changeCount = 0;
  #versionOfAll = 0;
  #awaitsFile = false;

  constructor(context: MarkupContext, scene: BoundScene) {
    this.name = scene.name;
    this.context = context;
    this.journal = new Journal(context.page);
    this.#tag = scene.link?.element;
    this.runtime = context.game.startScene(this, scene.isOverlay);
    this.world = this.runtime.world;
    this.transforms = this.world.storage(Transform);
  }

  get awaitsFile(): boolean {
    return this.#awaitsFile;
  }

  set awaitsFile(awaits: boolean) {
    this.#awaitsFile = awaits;
    this.#changeReference(null);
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

  create(link: EntityTagLink): Entity {
    const entity = this.world.create();
    this.#links[entityIndex(entity)] = link;
    this.#noticeId(link.element);
    return entity;
  }

  destroy(link: EntityTagLink): void {
    const index = entityIndex(link.entity);
    this.world.delete(link.entity);
    if (this.#links[index] === link) this.#links[index] = undefined;
    this.#noticeId(link.element);
    this.journal.forgetIfRemoved(link.element);
  }

  /** References to this tag, or from it, may now mean something else. */
  noticeMove(tag: Tag): void {
    this.context.references.notice(tag);
    this.#changeReference(null);
  }

  versionOf(reference: string): number {
    return this.#versions.get(reference) ?? this.#versionOfAll;
  }

  tagOf(entity: Entity | undefined): Tag | undefined {
    const link = entity && this.#links[entityIndex(entity)];
    return link && link.entity === entity ? link.element : undefined;
  }

  elementOf(entity: Entity | undefined): GameEntity | undefined {
    return this.tagOf(entity) as GameEntity | undefined;
  }

  warn(problem: Problem, entity?: Entity): void {
    this.context.reporter.report('warning', problem, this.tagOf(entity) ?? this.#tag);
  }

  error(problem: Problem, entity?: Entity): void {
    this.context.reporter.report('error', problem, this.tagOf(entity) ?? this.#tag);
  }

  emit(type: string, entity?: Entity, detail?: unknown): void {
    this.context.reporter.emit(type, this.tagOf(entity) ?? this.#tag, detail);
  }

  resolve(reference: string, holder?: Entity): Entity | undefined {
    const { page, references } = this.context;
    const tag = references.find(reference.slice(1), this.tagOf(holder), this.#hasEntity);
    return tag && this.#hasEntity(tag) ? page.entityLinkOf(tag)?.entity : undefined;
  }

  reportMissing(attribute: string, reference: string, holder: Entity): void {
    if (this.awaitsFile) return;
    const name = this.tagOf(holder)?.localName ?? 'game-entity';
    this.warnOfMissing(`<${name}> has ${attribute}="${reference}"`, reference, holder);
  }

  /** `use` begins the sentence. */
  warnOfMissing(use: string, reference: string, holder?: Entity): void {
    const hint = didYouMean(reference, this.context.references.all(this.#hasEntity));
    const message = `${use}, but no entity of the scene has that id. ${hint}`;
    this.warn({ code: 'missing-reference', message: message.trim() }, holder);
  }

  matches(entity: Entity, selector: string): boolean | null {
    const tag = this.tagOf(entity);
    try {
      return tag !== undefined && this.context.page.matches(tag, selector);
    } catch {
      return null;
    }
  }

  precedes(a: Entity, b: Entity): boolean {
    const first = this.tagOf(a);
    const second = this.tagOf(b);
    return first !== undefined && (!second || this.context.page.precedes(first, second));
  }

  ownComponents(entity: Entity): readonly Component[] | undefined {
    return this.tagOf(entity) && this.#links[entityIndex(entity)]?.table.own;
  }

  setAttribute(entity: Entity, name: string, value: string): void {
    const tag = this.tagOf(entity);
    if (tag) this.journal.setAttribute(tag, name, value);
  }

  despawn(entity: Entity): boolean {
    const tag = this.tagOf(entity);
    // An earlier listener may end the scene, and its journal with it.
    if (tag) this.context.reporter.defer(() => this.tagOf(entity) && this.journal.remove(tag));
    return tag !== undefined;
  }

  dispose(): void {
    this.context.game.endScene(this.runtime);
    for (const link of this.#links) if (link?.scene === this) link.unbind();
    this.journal.undo();
  }

  #noticeId(tag: Tag): void {
    const id = this.context.page.getAttribute(tag, 'id');
    if (id === null) return;
    this.context.references.notice(tag);
    this.#changeReference(`#${id}`);
  }

  #changeReference(changed: string | null): void {
    // A game that makes up an id for each spawn must not collect them.
    const reference = this.#versions.size < MAX_VERSIONS ? changed : null;
    if (reference) {
      this.#versions.set(reference, ++this.#changeCount);
    } else {
      this.#versionOfAll = ++this.#changeCount;
      if (this.#versions.size > 0) this.#versions.clear();
    }
    this.world.intents(ReferenceChanges).send(reference);
  }

  readonly #hasEntity = (tag: Tag): boolean => {
    const link = this.context.page.entityLinkOf(tag);
    return link?.scene === this && this.world.isAlive(link.entity);
  };
}
