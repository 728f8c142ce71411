// Terser gives each private name of a chunk a short name of its own. With the same few names in
// every class, the chunk compresses better.
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function privateNamesIn(node, found = []) {
  if (node.type === 'PrivateIdentifier') found.push(node);
  for (const child of Object.values(node)) {
    if (typeof child === 'object' && child !== null) privateNamesIn(child, found);
  }
  return found;
}

export function privateNamesPlugin() {
  return {
    name: 'private-names',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const uses = privateNamesIn(this.parse(code));
      const names = [...new Set(uses.map(({ name }) => name))];
      if (names.length === 0 || names.length > LETTERS.length) return null;
      const characters = code.split('');
      for (const { name, start, end } of uses) {
        // Padded, so that source maps stay true.
        const short = `#${LETTERS[names.indexOf(name)]}`.padEnd(end - start);
        characters.splice(start, end - start, ...short);
      }
      return { code: characters.join(''), map: null };
    },
  };
}
