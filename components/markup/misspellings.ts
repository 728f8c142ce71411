import { isGlobalAttribute } from '../../src/schema/registry.ts';
import { nearestName } from '../../src/schema/suggest.ts';
import type { Reporter } from '../world/reporter.ts';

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
