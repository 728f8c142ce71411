/** The values of a line's tags of one kind: `fox` of `# speaker: fox`, or none of a bare `# parry`. */
export function tagValues(tags: readonly string[], name: 'speaker' | 'signal' | 'parry'): string[] {
  const pattern = new RegExp(`^${name}(?:\\s*:\\s*|\\s+|$)(.*)`, 'is');
  return tags.flatMap((tag) => pattern.exec(tag.trim())?.[1] ?? []);
}
