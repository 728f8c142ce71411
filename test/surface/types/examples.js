// The scripts of the manual.
import MarkdownIt from 'markdown-it';
import ts from 'typescript';

const ENDINGS = { js: 'js', javascript: 'js', jsx: 'jsx', ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const MODULE_SCRIPT = /<script\b[^>]*\btype="module"[^>]*>([^]*?)<\/script>/g;

function scriptsOf({ info, content }) {
  if (info in ENDINGS) return [{ ending: ENDINGS[info], code: content }];
  if (info !== 'html') return [];
  const inline = [...content.matchAll(MODULE_SCRIPT)].filter(([, code]) => code.trim());
  return inline.map(([, code]) => ({ ending: 'js', code }));
}

/** One that opens with `// name.js` is that file, which others on its page can import. */
export function examplesIn(page, text) {
  const blocks = new MarkdownIt().parse(text, {}).filter(({ type }) => type === 'fence');
  return blocks.flatMap((block) =>
    scriptsOf(block).map(({ ending, code }, index) => {
      const line = block.map[0] + 1;
      const name = /^\/\/ ([\w.-]+\.[jt]sx?)\b/.exec(code)?.[1] ?? `${line}-${index}.${ending}`;
      return { place: `${page}:${line}`, file: `${page}/${name}`, code };
    }),
  );
}

const isEscape = (node) =>
  node.kind === ts.SyntaxKind.AnyKeyword ||
  ts.isNonNullExpression(node) ||
  (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type));

const ESCAPE_IN_COMMENT = /@ts-[\w-]+|@type \{.*\} \*\/ \(|@\w+ \{(\*|[^}]*\bany\b[^}]*)\}/g;

/** The casts, `any` and directives with which a script gets past the checker. */
export function escapesIn({ file, code }) {
  const found = code.match(ESCAPE_IN_COMMENT) ?? [];
  function visit(node) {
    if (isEscape(node)) found.push(node.getText());
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  return found;
}
