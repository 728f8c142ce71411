/** The part of a `Page` that is a tree, in plain objects. That it suffices shows that the game needs no DOM. */
export class MemoryPage {
  world = this.create('game-world');

  create(localName) {
    return { localName, parent: undefined, children: [], attributes: new Map() };
  }

  parentOf = (tag) => tag.parent;
  childrenOf = (tag) => [...tag.children];
  getAttribute = (tag, name) => tag.attributes.get(name) ?? null;
  links = () => [];

  setAttribute(tag, name, value) {
    if (value === null) tag.attributes.delete(name);
    else tag.attributes.set(name, value);
  }

  /** In document order, without `root`. */
  inside(root) {
    return root.children.flatMap((child) => [child, ...this.inside(child)]);
  }

  select(root, selector) {
    const [, attribute] = /^\[(\w+)\]$/.exec(selector);
    return this.inside(root).filter((tag) => tag.attributes.has(attribute));
  }

  rootOf(tag) {
    return tag.parent ? this.rootOf(tag.parent) : tag;
  }

  precedes(a, b) {
    const all = [this.rootOf(a), ...this.inside(this.rootOf(a))];
    return all.indexOf(a) < all.indexOf(b);
  }

  append(parent, tag) {
    this.putBack(tag, { parent, next: null });
  }

  remove(tag) {
    tag.parent?.children.splice(tag.parent.children.indexOf(tag), 1);
    tag.parent = undefined;
  }

  positionOf(tag, ignores = () => false) {
    const { parent } = tag;
    const later = parent?.children.slice(parent.children.indexOf(tag) + 1);
    return parent && { parent, next: later.find((other) => !ignores(other)) ?? null };
  }

  putBack(tag, { parent, next }) {
    this.remove(tag);
    const index = parent.children.indexOf(next);
    parent.children.splice(index < 0 ? parent.children.length : index, 0, tag);
    tag.parent = parent;
  }

  /** Moves a tag in front of a parent's child, unless that would put it inside itself. */
  tryMove(tag, parent, index) {
    if (tag === parent || this.inside(tag).includes(parent)) return;
    this.putBack(tag, { parent, next: parent.children[index] });
  }
}
