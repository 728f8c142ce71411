import type { Reporter } from '../../src/game/markup/reporter.ts';
import { itemAttributes } from '../../src/game/markup/tag-fields.ts';
import { Services } from '../../src/game/services.ts';
import type { DataTag } from '../../src/runtime/feature.ts';
import { isGameTag } from '../../src/runtime/registry.ts';
import { didYouMean } from '../../src/schema/suggest.ts';
import { text } from '../../src/schema/types/scalar.ts';
import { FieldLink } from '../markup/field-link.ts';
import { itemsInside, listNameOf } from '../markup/list-items.ts';
import { warnOfMisspelling } from '../markup/misspellings.ts';
import { closestAncestor } from '../markup/places.ts';
import { linkOfWorld } from '../markup/world-link.ts';
import { tagsOfWorld } from '../markup/world-tags.ts';

const fields = { of: text({ help: 'The attribute of the list, such as patrol-stops.' }) };

/** For each list of a tag, its items as they were last applied. */
const applied = new WeakMap<Element, Map<string, string>>();

const isHolder = (element: Element): element is HTMLElement =>
  isGameTag(element.localName) && element.localName !== 'game-item';

function check(item: Element, { table, element }: FieldLink, reporter: Reporter): void {
  const name = listNameOf(item);
  const list = table.get(name)?.field;
  if (list?.item?.fields) {
    const known = ['of', ...itemAttributes(list).keys()];
    for (const each of item.getAttributeNames()) warnOfMisspelling(item, each, known, reporter);
    return;
  }
  const lists = table.names().filter((each) => table.get(each)?.field?.item?.fields);
  const hint = didYouMean(name, lists);
  // Any other name may belong to a component that is yet to be defined.
  if (name && !list && !hint) return;
  const message = `<game-item of="${name}"> names no list of structs on its <${element.localName}>. ${hint}`;
  reporter.report('warning', { code: 'invalid-value', message: message.trim() }, item);
}

/** Only a list whose items have changed is set again, so the others keep their live values. */
function applyItems(link: FieldLink, reporter: Reporter): void {
  const before = applied.get(link.element);
  const now = new Map<string, string>();
  for (const item of itemsInside(link.element)) {
    check(item, link, reporter);
    const name = listNameOf(item);
    const attributes = JSON.stringify([...item.attributes].map((each) => [each.name, each.value]));
    now.set(name, (now.get(name) ?? '') + attributes);
  }
  applied.set(link.element, now);
  for (const name of new Set([...now.keys(), ...(before?.keys() ?? [])])) {
    if (now.get(name) === before?.get(name) || !link.table.get(name)?.field?.item?.fields) continue;
    // A property that was set before the tag first ran wins, as it does over an attribute.
    if (before || !link.authored.isAssigned(name)) link.attributeChanged(name);
  }
}

export const itemTag: DataTag<typeof fields> = {
  help: 'One entry in a list of structs of the tag around it. Its other attributes are the struct’s fields.',
  fields,
  handle(scope) {
    const { game, reporter } = scope.resources.get(Services);
    const world = game.context.element;
    const holders = new WeakMap<Element, Element | undefined>();
    const stale = new Set<Element | undefined>();
    function update({ element }: { readonly element: Element }): void {
      stale.add(holders.get(element));
      holders.set(element, closestAncestor(element, isHolder));
      stale.add(holders.get(element));
    }
    return {
      update,
      remove: update,
      afterFlush() {
        if (stale.size === 0) return;
        for (const holder of stale) {
          const link: unknown =
            holder === world ? linkOfWorld(world) : holder && tagsOfWorld(world).links.get(holder);
          if (link instanceof FieldLink) applyItems(link, reporter);
        }
        stale.clear();
      },
    };
  },
};
