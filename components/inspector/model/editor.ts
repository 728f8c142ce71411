import type { World } from '../../../src/ecs/index.ts';
import { sourceFiles } from '../../../src/game/markup/source-files.ts';
import type { SceneBinding } from '../../../src/game/scenes/scene-binding.ts';
import type { SceneRuntime } from '../../../src/runtime/scene-runtime.ts';
import { worldOf } from '../../markup/places.ts';
import type { StartedWorld } from '../../markup/started-world.ts';
import { Authored, editedFiles, isEdited } from './authored.ts';
import { History } from './history.ts';
import { CodeEntity, type SceneNode } from './nodes.ts';

const NOTICE_MS = 5000;

/** What all panels share: the world, the selection and the history. */
export class Editor {
  readonly world: StartedWorld;
  readonly authored: Authored;
  readonly history = new History(() => this.invalidate());
  /** The last one is the one that was picked last. */
  selection: readonly SceneNode[] = [];
  /** Whether the panels have to be drawn again. */
  isStale = true;
  /** Grows with each change to the markup. */
  markupVersion = 0;
  /** Grows when tags come, go or move. */
  structureVersion = 0;
  #notice = { text: '', until: 0 };

  constructor(world: StartedWorld) {
    this.world = world;
    this.authored = new Authored(world);
  }

  get binding(): SceneBinding | undefined {
    return this.world.director.current?.binding;
  }

  get scene(): SceneRuntime | undefined {
    return this.binding?.runtime;
  }

  get bindings(): SceneBinding[] {
    return this.world.director.bindings;
  }

  /** What the status bar has to say for now. */
  get notice(): string {
    return performance.now() < this.#notice.until ? this.#notice.text : '';
  }

  say(text: string): void {
    this.#notice = { text, until: performance.now() + NOTICE_MS };
    this.invalidate();
  }

  invalidate(): void {
    this.isStale = true;
  }

  select(nodes: readonly SceneNode[]): void {
    this.selection = [...new Set(nodes)];
    this.invalidate();
  }

  toggle(node: SceneNode): void {
    const others = this.selection.filter((other) => other !== node);
    this.select(others.length < this.selection.length ? others : [...others, node]);
  }

  /** Lets go of what has left the world. */
  pruneSelection(): void {
    const { element } = this.world;
    const running = new Set<World>(this.bindings.map(({ world }) => world));
    const remains = (node: SceneNode): boolean =>
      node instanceof CodeEntity
        ? running.has(node.world) && node.world.isAlive(node.entity)
        : node === element || worldOf(node) === element;
    if (!this.selection.every(remains)) this.select(this.selection.filter(remains));
  }

  /** The tag of the current scene's entity at an index, or the entity itself. */
  nodeAt(index: number): SceneNode | undefined {
    const { binding } = this;
    if (!binding || index < 0) return undefined;
    const entity = binding.world.entityAt(index);
    return binding.elementOf(entity) ?? CodeEntity.of(binding.world, entity);
  }

  /** Sets or removes an attribute, in the open step. */
  setAttribute(label: string, element: Element, name: string, text: string | null): void {
    const { authored } = this;
    const before = authored.own(element, name);
    if (before === text && element.getAttribute(name) === text) return;
    this.noteEdit(label, element);
    this.history.add(label, {
      of: [element, name],
      apply: () => authored.write(element, name, text),
      revert: () => authored.write(element, name, before),
    });
  }

  /** Call for each tag that an edit touches: if it is from a file, that file is now edited. */
  noteEdit(label: string, element: Element): void {
    const scene = sourceFiles.has(element) ? this.authored.sceneOf(element) : undefined;
    const file = scene?.definition.file;
    if (!file || isEdited(scene) || scene.binding?.awaitsFile) return;
    if (scene.fileTags.length === 0) return;
    scene.keepFileTags();
    this.history.add(label, {
      apply: () => editedFiles.set(scene, file),
      revert: () => editedFiles.delete(scene),
    });
  }
}
