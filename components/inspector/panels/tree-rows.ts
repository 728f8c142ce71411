import type { Entity } from '../../../src/ecs/index.ts';
import { Parent } from '../../../src/runtime/transform.ts';
import { elementOfScene } from '../model/authored.ts';
import type { Editor } from '../model/editor.ts';
import { childTags, CodeEntity, nameOf, parentTag, type SceneNode } from '../model/nodes.ts';

export interface TreeRow {
  readonly node: SceneNode;
  readonly parent: SceneNode | undefined;
  readonly depth: number;
  /** Absent for a node with no children. */
  readonly isOpen: boolean | undefined;
  /** Its place among its siblings, from 1, and their number. */
  readonly place: number;
  readonly siblings: number;
}

/** The tree as a flat list of what is open. It is made again only when something has changed. */
export class TreeRows {
  rows: TreeRow[] = [];
  query = '';
  readonly #editor: Editor;
  readonly #toggled = new WeakMap<SceneNode, boolean>();
  readonly #codeChildren = new Map<SceneNode, CodeEntity[]>();
  readonly #codeParents = new Map<SceneNode, SceneNode>();
  #builtFor = '';

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  update(): void {
    const { structureVersion, markupVersion, bindings, world } = this.#editor;
    const scenes = bindings.map(({ name, world }) => `${name} ${world.entityCount}`);
    const state = [structureVersion, this.query && markupVersion, this.query, ...scenes].join();
    const hasDied = (): boolean =>
      [...this.#codeParents.keys()].some(
        (node) => node instanceof CodeEntity && !node.world.isAlive(node.entity),
      );
    if (state === this.#builtFor && !hasDied()) return;
    this.#builtFor = state;
    this.#findCodeEntities();
    this.rows = [];
    this.#add(world.element, undefined, 0, 1, 1);
  }

  setOpen(node: SceneNode, isOpen: boolean): void {
    this.#toggled.set(node, isOpen);
    this.#builtFor = '';
    this.#editor.invalidate();
  }

  /** Opens all above a node. */
  reveal(node: SceneNode): void {
    const parentOf = (at: SceneNode): SceneNode | undefined =>
      at instanceof Element ? parentTag(at) : this.#codeParents.get(at);
    for (let at = parentOf(node); at; at = parentOf(at)) {
      if (!this.#isOpen(at)) this.setOpen(at, true);
    }
  }

  #isOpen(node: SceneNode): boolean {
    const { element, director } = this.#editor.world;
    return (
      this.#toggled.get(node) ?? (node === element || node === director.current?.link?.element)
    );
  }

  #matches(node: SceneNode): boolean {
    const words = node instanceof Element ? [node.localName, ...node.classList] : [];
    const text = [nameOf(node), ...words].join(' ').toLowerCase();
    return text.includes(this.query.trim().toLowerCase().replace(/^#/, ''));
  }

  #add(
    node: SceneNode,
    parent: SceneNode | undefined,
    depth: number,
    ...at: [number, number]
  ): void {
    const { rows, query } = this;
    const tags = node instanceof Element ? childTags(node) : [];
    const children = [...tags, ...(this.#codeChildren.get(node) ?? [])];
    const isOpen = children.length > 0 ? query !== '' || this.#isOpen(node) : undefined;
    const count = rows.push({ node, parent, depth, isOpen, place: at[0], siblings: at[1] });
    if (isOpen)
      children.forEach((child, i) => this.#add(child, node, depth + 1, i + 1, children.length));
    if (query && rows.length === count && !this.#matches(node)) rows.pop();
  }

  #findCodeEntities(): void {
    const { director, element } = this.#editor.world;
    this.#codeChildren.clear();
    this.#codeParents.clear();
    for (const scene of new Set([director.current, ...director.scenes])) {
      const binding = scene?.binding;
      if (!binding) continue;
      const { world } = binding;
      const parents = world.storage(Parent);
      CodeEntity.forgetDead(world);
      world.scope.alive.forEach((index) => {
        const entity = world.entityAt(index);
        if (binding.elementOf(entity)) return;
        const above = parents.get(entity)?.entity as Entity | undefined;
        const parent =
          above && world.isAlive(above)
            ? (binding.elementOf(above) ?? CodeEntity.of(world, above))
            : (elementOfScene(scene) ?? element);
        const node = CodeEntity.of(world, entity);
        if (!this.#codeChildren.get(parent)?.push(node)) this.#codeChildren.set(parent, [node]);
        this.#codeParents.set(node, parent);
      });
    }
  }
}
