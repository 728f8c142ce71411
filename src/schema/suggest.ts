import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The name that `typed` is most likely a slip for, if any is close. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  if (typed.length > 64) return undefined;
  let nearest: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1;
  for (const name of names) {
    let edits = distance(typed, name);
    // Two swapped letters are one slip of the fingers.
    if (edits === 2 && sortedLetters(typed) === sortedLetters(name)) edits = 1;
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** A sentence that offers the nearest name, or nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const nearest = nearestName(typed, names);
  return nearest ? `Did you mean "${nearest}"?` : '';
}
