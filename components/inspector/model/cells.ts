// One field of one node, as the property panel reads and writes it.
import { entityIndex } from '../../../src/ecs/index.ts';
import type { Component } from '../../../src/runtime/define-component.ts';
import { readStored, writeStored } from '../../../src/runtime/stored-fields.ts';
import type { Slot } from '../../../src/schema/declaration.ts';
import type { Field } from '../../../src/schema/field.ts';
import { partAt, withPart } from '../../../src/schema/parts.ts';
import { baseUrlOf } from './authored.ts';
import type { Editor } from './editor.ts';
import type { CodeEntity } from './nodes.ts';
import { fieldLinkOf } from './tag-fields.ts';
import { isDefault, isSame, storedOf, textOf, valueOf } from './values.ts';

export interface Cell {
  readonly field: Field;
  readonly attribute: string;
  /** What a URL in it is relative to. */
  readonly baseUrl: string;
  /** As the markup has it, or null. */
  readonly text: string | null;
  readonly value: unknown;
  /** What the running game has, where that is something else. */
  readonly drift: unknown;
  /** `set` is the tag's own, and `override` its own in place of what it would inherit. */
  readonly origin: 'default' | 'set' | 'inherited' | 'override';
  /** In the open step. Null takes the attribute away. */
  write(label: string, text: string | null): void;
}

/** Settling under gravity is not worth a remark. */
const DRIFT_TOLERANCE = 0.02;

export class TagCell implements Cell {
  readonly field: Field;
  readonly attribute: string;
  readonly #editor: Editor;
  readonly #element: Element;
  readonly #slot: Slot | undefined;
  /** The attribute whose presence gives the tag this field's component, if the tag can lack it. */
  readonly #bare: string | undefined;

  constructor(
    editor: Editor,
    element: Element,
    at: { attribute: string; field: Field; slot?: Slot; bare?: string },
  ) {
    ({ field: this.field, attribute: this.attribute, slot: this.#slot, bare: this.#bare } = at);
    this.#editor = editor;
    this.#element = element;
  }

  get baseUrl(): string {
    return baseUrlOf(this.#element);
  }

  get text(): string | null {
    return this.#editor.authored.text(this.#element, this.attribute);
  }

  get value(): unknown {
    return valueOf(this.field, this.text, this.baseUrl);
  }

  get drift(): unknown {
    const { field } = this;
    if (!this.#slot || field.fields || field.variants || field.kind === 'asset') return undefined;
    if (field.item?.kind === 'asset' || field.item?.fields) return undefined;
    const live = fieldLinkOf(this.#element)?.getProperty(this.#slot) ?? undefined;
    const stored = storedOf(field, textOf(field, live));
    const authored = storedOf(field, this.text);
    return isSame(stored, authored, DRIFT_TOLERANCE) ? undefined : live;
  }

  get origin(): Cell['origin'] {
    const { authored } = this.#editor;
    const own = authored.own(this.#element, this.attribute);
    const inherits = authored.inherited(this.#element, this.attribute) !== null;
    if (own === null) return inherits ? 'inherited' : 'default';
    if (inherits) return 'override';
    return this.attribute === this.#bare && isDefault(this.field, own) ? 'default' : 'set';
  }

  write(label: string, text: string | null): void {
    const { attribute, field } = this;
    const [editor, element] = [this.#editor, this.#element];
    const inherited = editor.authored.inherited(element, attribute);
    // The prefab of an instance that is not running is not known, and may give any attribute.
    const mayInherit = inherited !== null || this.#hasUnknownPrefab;
    let written = !mayInherit && isDefault(field, text) ? null : text;
    // HTML has no hidden="false".
    if (attribute === 'hidden' && text === 'false') written = null;
    if (written === null && inherited === null && this.#isLastOfComponent) {
      written = this.#keepComponent(label, text);
    }
    editor.setAttribute(label, element, attribute, written);
    this.#dropIdleParts(label, written);
  }

  /** Gives what this attribute is to be, where removing it would remove its component. */
  #keepComponent(label: string, text: string | null): string | null {
    const { field, attribute } = this;
    const { name, fields, main = '' } = (this.#slot as Slot).declaration;
    // With no value, the bare attribute of any other kind means the default.
    const isBlankAValue = /^(flag|text)$/.test(fields[main].kind);
    if (isBlankAValue) return textOf(field, field.toValue(field.default)) ?? '';
    if (attribute === name) return text ?? '';
    this.#editor.setAttribute(label, this.#element, name, '');
    return null;
  }

  get #hasUnknownPrefab(): boolean {
    const instance = this.#element.hasAttribute('prefab') && this.#element;
    return instance !== false && !Reflect.get(instance, 'entity') && this.attribute !== 'prefab';
  }

  get #isLastOfComponent(): boolean {
    if (this.attribute === this.#bare) return true;
    const table = this.#bare && fieldLinkOf(this.#element)?.table;
    const isSibling = (name: string): boolean =>
      name !== this.attribute &&
      !!table &&
      table.get(name)?.declaration === this.#slot?.declaration;
    return !!table && !this.#element.getAttributeNames().some(isSibling);
  }

  /** The fields of the variant before would only raise warnings. */
  #dropIdleParts(label: string, text: string | null): void {
    const [slot, element] = [this.#slot, this.#element];
    if (!slot || !this.field.variants) return;
    const value = storedOf(this.field, text ?? this.text);
    for (const name of this.#editor.authored.attributes(element).keys()) {
      const other = fieldLinkOf(element)?.table.get(name);
      if (other?.declaration !== slot.declaration || other.key !== slot.key) continue;
      const below = other.path.slice(slot.path.length, slot.path.length + 1);
      const isPart = below.length > 0 && slot.path.every((key, i) => other.path[i] === key);
      if (isPart && !partAt(this.field, value, below)) {
        this.#editor.setAttribute(label, element, name, null);
      }
    }
  }
}

/** A field of an entity that has no tag. Edits go straight to the ECS. */
export class CodeCell implements Cell {
  readonly field: Field;
  readonly attribute: string;
  readonly baseUrl = document.baseURI;
  readonly drift = undefined;
  readonly #editor: Editor;
  readonly #node: CodeEntity;
  readonly #slot: Slot<Component>;

  constructor(editor: Editor, node: CodeEntity, slot: Slot<Component>, field: Field) {
    [this.#editor, this.#node, this.#slot, this.field] = [editor, node, slot, field];
    this.attribute = slot.attribute;
  }

  get text(): string | null {
    const { value } = this;
    return textOf(this.field, this.field.variants ? (value as { type: string }).type : value);
  }

  get value(): unknown {
    const { declaration, key = '', path } = this.#slot;
    const part = partAt(declaration.fields[key], this.#read(), path);
    return this.field.toValue(part?.value ?? this.field.default);
  }

  get origin(): Cell['origin'] {
    return this.field.fields || isDefault(this.field, this.text) ? 'default' : 'set';
  }

  write(label: string, text: string | null): void {
    const { declaration, key = '', path, attribute } = this.#slot;
    const before = this.#read();
    const after = withPart(before, path, storedOf(this.field, text));
    const put = (stored: unknown): void => {
      const { world, entity } = this.#node;
      const storage = world.storage(declaration);
      if (storage.contains(entity)) writeStored(storage, entityIndex(entity), key, stored);
    };
    this.#editor.history.add(label, {
      of: [this.#node, `${declaration.name} ${attribute}`],
      apply: () => put(after),
      revert: () => put(before),
    });
  }

  #read(): unknown {
    const { world, entity } = this.#node;
    const { declaration, key = '' } = this.#slot;
    const { width } = declaration.fields[key];
    return readStored(world.storage(declaration), entityIndex(entity), key, width);
  }
}
