import type { Reporter } from '../../src/game/markup/reporter.ts';
import { featureTagNames } from '../../src/runtime/registry.ts';
import type { Slot } from '../../src/schema/declaration.ts';
import { partAt, partAttribute } from '../../src/schema/parts.ts';
import { isGlobalAttribute } from '../../src/schema/registry.ts';
import { didYouMean, nearestName } from '../../src/schema/suggest.ts';
import { worldOf } from './places.ts';

/**
 * Warns of an unknown attribute only if it is close to a known one. Any other may belong to a
 * framework, or to a component that is yet to be defined.
 */
export function warnOfMisspelling(
  element: Element,
  name: string,
  known: Iterable<string>,
  reporter: Reporter,
): void {
  const nearest = isGlobalAttribute(name) ? undefined : nearestName(name, known);
  if (!nearest || nearest === name) return;
  const message = `<${element.localName}> has no attribute "${name}". Did you mean "${nearest}"?`;
  reporter.report('warning', { code: 'unknown-attribute', message }, element);
}

/** Warns of a value for a part that the variant in `whole`, its field's value, does not have. */
export function warnOfIdlePart(
  element: Element,
  { attribute, declaration, key = '', prefix, path }: Slot,
  whole: unknown,
  reporter: Reporter,
): void {
  const reach = (depth: number): ReturnType<typeof partAt> =>
    partAt(declaration.fields[key], whole, path.slice(0, depth));
  const depth = path.findIndex((_, i) => !reach(i + 1));
  const { type } = reach(depth)?.value as { type: string };
  const variant = `${partAttribute(prefix, path.slice(0, depth))}="${type}"`;
  const message = `<${element.localName}> cannot use ${attribute}: ${variant} has no such field.`;
  reporter.report('warning', { code: 'invalid-value', message }, element);
}

/** Warns of each undefined `game-…` tag of `world` in the subtree of `root`. */
export function warnOfUnknownTags(root: Node, world: Element, reporter: Reporter): void {
  if (!(root instanceof Element)) return;
  const inside = root.firstElementChild ? root.querySelectorAll(':not(:defined)') : [];
  for (const element of [root, ...inside]) {
    const name = element.localName;
    if (!name.startsWith('game-') || customElements.get(name) || worldOf(element) !== world)
      continue;
    const message = `<${name}> is not a game tag. ${didYouMean(name, ['game-scene', ...featureTagNames()])}`;
    reporter.report('warning', { code: 'unknown-tag', message: message.trim() }, element);
  }
}
