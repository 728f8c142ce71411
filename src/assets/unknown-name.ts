import { didYouMean } from '../schema/suggest.ts';
import { listOf } from '../schema/text.ts';

const MOST_LISTED = 200;

/** The warning for a name that a model does not have. It lists those that it has. */
export function unknownName(
  kind: 'node' | 'clip' | 'variant' | 'scene',
  name: string,
  names: readonly string[],
): { code: string; message: string } {
  const listed = names.slice(0, MOST_LISTED).map((known) => `"${known}"`);
  if (names.length > MOST_LISTED) listed.push(`${names.length - MOST_LISTED} more`);
  const message = names.length
    ? `The model has no ${kind} "${name}". Use ${listOf(listed)}. ${didYouMean(name, names)}`
    : `The model has no ${kind} "${name}", nor any other.`;
  return { code: `unknown-${kind}`, message: message.trim() };
}
