export interface Change {
  apply(): void;
  revert(): void;
  /** What it changes. Within one step, a later change of the same thing replaces the earlier. */
  readonly of?: readonly [owner: object, name: string];
}

interface Step {
  readonly label: string;
  readonly changes: Change[];
  readonly places: Map<object, Map<string, number>>;
}

const MAX_STEPS = 500;

/** Undo and redo. Changes gather in an open step until `commit`, so that a drag is one. */
export class History {
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  readonly #onChange: () => void;
  #open: Step | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get undoLabel(): string | undefined {
    return (this.#open ?? this.#done.at(-1))?.label;
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label;
  }

  /** Applies a change as part of the open step, or of a new one if `label` is another. */
  add(label: string, change: Change): void {
    // A colour picker that is dismissed never says that its drag has ended.
    if (this.#open?.label !== label) this.commit();
    const { changes, places } = (this.#open ??= { label, changes: [], places: new Map() }) as Step;
    change.apply();
    this.#onChange();
    if (!change.of) return void changes.push(change);
    const [owner, name] = change.of;
    const byName = places.get(owner) ?? new Map<string, number>();
    places.set(owner, byName);
    const place = byName.get(name);
    if (place === undefined) byName.set(name, changes.push(change) - 1);
    else changes[place] = { apply: change.apply, revert: changes[place].revert };
  }

  commit(): void {
    if (!this.#open) return;
    if (this.#done.push(this.#open) > MAX_STEPS) this.#done.shift();
    this.#open = undefined;
    this.#undone.length = 0;
    this.#onChange();
  }

  /** Takes back the open step, as if it had never begun. */
  cancel(): void {
    if (this.#open) this.#revert(this.#open);
    this.#open = undefined;
  }

  undo(): void {
    this.commit();
    const step = this.#done.pop();
    if (!step) return;
    this.#undone.push(step);
    this.#revert(step);
  }

  redo(): void {
    this.commit();
    const step = this.#undone.pop();
    if (!step) return;
    this.#done.push(step);
    for (const change of step.changes) change.apply();
    this.#onChange();
  }

  #revert({ changes }: Step): void {
    for (const change of changes.toReversed()) change.revert();
    this.#onChange();
  }
}
