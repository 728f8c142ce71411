// A node's fields, grouped by component or extension.
import { type Component, components } from '../../../src/runtime/define-component.ts';
import { gameExtensions, sceneExtensions } from '../../../src/runtime/define-extension.ts';
import { dataTags } from '../../../src/runtime/registry.ts';
import { Transform } from '../../../src/runtime/transform.ts';
import { type Declaration, ownSlots, type Slot } from '../../../src/schema/declaration.ts';
import type { Field, Fields } from '../../../src/schema/field.ts';
import { helpText } from '../../../src/schema/help.ts';
import { partAttribute, partsOf } from '../../../src/schema/parts.ts';
import { kebabCase, tidy } from '../../../src/schema/text.ts';
import { GameEntityBase } from '../../markup/entity-element.ts';
import { itemsInside, listNameOf } from '../../markup/list-items.ts';
import { type Cell, CodeCell, TagCell } from './cells.ts';
import type { Editor } from './editor.ts';
import { CodeEntity, kindOf, type SceneNode, titleCase } from './nodes.ts';
import { fieldLinkOf, plainFieldsOf } from './tag-fields.ts';

export interface Row {
  /** The same for the same field on any node. */
  readonly id: string;
  readonly label: string;
  /** How far inside structs and variants it is. */
  readonly depth: number;
  readonly cell: Cell;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** Set for a component that can be taken away. */
  readonly removable?: Component;
  readonly rows: Row[];
}

type CellMaker = (key: string, path: readonly string[], field: Field) => Cell | undefined;

function sectionOf(declaration: Declaration, make: CellMaker, removable?: Component): Section {
  const rows: Row[] = [];
  const add = (fields: Fields, above: readonly string[]): void => {
    for (const [name, field] of Object.entries(fields)) {
      const [key, ...path] = [...above, name];
      const cell = make(key, path, field);
      if (!cell) continue;
      const id = [declaration.name, key, ...path].join('.');
      rows.push({ id, label: titleCase(name), depth: above.length, cell });
      if (field.fields || field.variants) add(partsOf(field, cell.value) ?? {}, [...above, name]);
    }
  };
  add(declaration.fields, []);
  const { name, help } = declaration;
  return { id: name, title: titleCase(name), help: helpText(help), removable, rows };
}

const isAt = (slot: Slot, key: string, path: readonly string[]): boolean =>
  slot.key === key && slot.path.join() === path.join();

const usedTypes = ({ world }: CodeEntity): Set<unknown> => new Set(world.componentTypes());

function codeSections(editor: Editor, node: CodeEntity): Section[] {
  const used = usedTypes(node);
  return [Transform as Component, ...components.declarations]
    .filter((type) => used.has(type) && node.world.storage(type).contains(node.entity))
    .map((type) => {
      const slots = ownSlots(type);
      const make: CellMaker = (key, path, field) => {
        const slot = slots.find((each) => isAt(each, key, path));
        return slot && new CodeCell(editor, node, slot, field);
      };
      return sectionOf(type, make, type === (Transform as Component) ? undefined : type);
    });
}

/** The components that a tag's attributes give it, besides those that it has by its name. */
function addedComponents(editor: Editor, element: Element): Component[] {
  const table = fieldLinkOf(element)?.table;
  const names = [...element.getAttributeNames(), ...editor.authored.attributes(element).keys()];
  const lists = itemsInside(element).map(listNameOf);
  const named = new Set([...names, ...lists].map((name) => table?.get(name)?.declaration));
  return components.declarations.filter((type) => {
    if (!named.has(type) || table?.own.includes(type)) return false;
    const bare = editor.authored.text(element, type.name);
    if (bare === null) return !type.explicit;
    const kind = type.main === undefined ? '' : type.fields[type.main].kind;
    return /^(flag|text)$/.test(kind) || tidy(bare).toLowerCase() !== 'false';
  });
}

function tagSections(editor: Editor, element: Element): Section[] {
  const kind = element instanceof GameEntityBase ? 'entity' : kindOf(element);
  const help = dataTags.get(element.localName)?.help ?? '';
  const plain = sectionOf(
    { name: kind, help, fields: plainFieldsOf(element), main: undefined },
    (key, path, field) =>
      new TagCell(editor, element, { attribute: partAttribute(kebabCase(key), path), field }),
  );
  const table = fieldLinkOf(element)?.table;
  if (!table) return [plain];
  const slots = table.names().flatMap((name) => table.get(name) ?? []);
  const section = (declaration: Declaration, removable?: Component): Section => {
    const candidates = slots.filter((slot) => slot.declaration === declaration);
    const make: CellMaker = (key, path, field) => {
      // A field may go by two names, such as `body` and `body-type`.
      const named = candidates.filter((each) => isAt(each, key, path));
      const slot = named.findLast(({ attribute }) => element.hasAttribute(attribute)) ?? named[0];
      return slot && new TagCell(editor, element, { ...slot, field, slot, bare: removable?.name });
    };
    return sectionOf(declaration, make, removable);
  };
  if (kind !== 'entity') {
    const { declarations } = kind === 'scene' ? sceneExtensions : gameExtensions;
    return [plain, ...declarations.map((extension) => section(extension))];
  }
  const added = addedComponents(editor, element).map((type) => section(type, type));
  return [plain, ...table.own.map((type) => section(type)), ...added];
}

export function sectionsOf(editor: Editor, node: SceneNode): Section[] {
  if (node instanceof CodeEntity) return codeSections(editor, node);
  return tagSections(editor, editor.authored.original(node));
}
