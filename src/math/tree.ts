/** What a `Tree` answers where there is no parent, child or sibling. */
export const NO_NODE = -1;

const PARENT = 0;
const FIRST_CHILD = 1;
const NEXT = 2;
const PREVIOUS = 3;
const STRIDE = 4;

/** A forest over small integers, in which moving a node takes constant time. */
export class Tree {
  #links = new Int32Array(0);

  /** A node's parent, or `NO_NODE`. */
  parent(node: number): number {
    return this.#link(node, PARENT);
  }

  /** Where a walk through a node's children begins, or `NO_NODE`. */
  firstChild(node: number): number {
    return this.#link(node, FIRST_CHILD);
  }

  /** The next child of the same parent, or `NO_NODE`. */
  nextSibling(node: number): number {
    return this.#link(node, NEXT);
  }

  /** Whether it has no parent and no child. */
  isAlone(node: number): boolean {
    const links = this.#links;
    const at = node * STRIDE;
    return (
      at >= links.length || (links[at + PARENT] === NO_NODE && links[at + FIRST_CHILD] === NO_NODE)
    );
  }

  /** The node after `node` in a parents-first walk of the subtree of `root`. */
  next(node: number, root: number): number {
    const child = this.firstChild(node);
    if (child !== NO_NODE) return child;
    for (let at = node; at !== root; at = this.parent(at)) {
      const sibling = this.nextSibling(at);
      if (sibling !== NO_NODE) return sibling;
    }
    return NO_NODE;
  }

  /** Whether `node` is `root` or lies below it. */
  isWithin(node: number, root: number): boolean {
    for (let at = node; at !== NO_NODE; at = this.parent(at)) if (at === root) return true;
    return false;
  }

  /** Returns false, and leaves the node a root, if it would become its own ancestor. */
  setParent(node: number, parent: number): boolean {
    this.#detach(node);
    if (parent === NO_NODE) return true;
    if (this.isWithin(parent, node)) return false;
    this.#reserve(Math.max(node, parent) + 1);
    const links = this.#links;
    const first = this.firstChild(parent);
    links[node * STRIDE + PARENT] = parent;
    links[node * STRIDE + NEXT] = first;
    if (first !== NO_NODE) links[first * STRIDE + PREVIOUS] = node;
    links[parent * STRIDE + FIRST_CHILD] = node;
    return true;
  }

  #link(node: number, kind: number): number {
    const at = node * STRIDE + kind;
    return at < this.#links.length ? this.#links[at] : NO_NODE;
  }

  #detach(node: number): void {
    const parent = this.parent(node);
    if (parent === NO_NODE) return;
    const links = this.#links;
    const at = node * STRIDE;
    const next = links[at + NEXT];
    const previous = links[at + PREVIOUS];
    if (previous === NO_NODE) links[parent * STRIDE + FIRST_CHILD] = next;
    else links[previous * STRIDE + NEXT] = next;
    if (next !== NO_NODE) links[next * STRIDE + PREVIOUS] = previous;
    links[at + PARENT] = links[at + NEXT] = links[at + PREVIOUS] = NO_NODE;
  }

  #reserve(nodes: number): void {
    if (nodes * STRIDE <= this.#links.length) return;
    const links = new Int32Array(nodes * STRIDE * 2).fill(NO_NODE);
    links.set(this.#links);
    this.#links = links;
  }
}
