// Who imports whom in the engine. Type imports and dynamic imports count.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  const isDynamic =
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

/**
 * The project's files that a module's text imports, in order, each with the range of its specifier.
 * Paths are from the project's root, with forward slashes.
 */
export function importsOf(path, text) {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const imports = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier?.text?.startsWith('.')) {
      const target = posix.join(posix.dirname(path), specifier.text);
      const isType = ts.isImportTypeNode(node) || node.isTypeOnly || node.importClause?.isTypeOnly;
      imports.push({ target, isType, range: [specifier.getStart(source), specifier.end] });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

/** The folders just beneath the nearest one that holds both files, unless either is right in that. */
export function siblingFolders(first, second) {
  // `components` is one of the layers, and so a sibling of the folders in `src`.
  const [a, b] = [first, second].map((path) => path.replace(/^src\//, '').split('/'));
  const depth = a.findIndex((part, i) => part !== b[i]);
  if (depth < 0 || depth === a.length - 1 || depth === b.length - 1) return undefined;
  return [a, b].map((parts) => parts.slice(0, depth + 1).join('/'));
}

function sourcesIn(root, folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`);
}

function link(graph, from, to) {
  graph.set(from, (graph.get(from) ?? new Set()).add(to));
}

/**
 * The imports between `files`, those of them that bring `values`, those between sibling `folders`,
 * and the features of the `catalog` in order.
 */
export function readImportGraph(root) {
  const files = new Map();
  const values = new Map();
  const folders = new Map();
  for (const path of [...sourcesIn(root, 'src'), ...sourcesIn(root, 'components')]) {
    for (const { target, isType } of importsOf(path, readFileSync(join(root, path), 'utf8'))) {
      link(files, path, target);
      if (!isType) link(values, path, target);
      const siblings = siblingFolders(path, target);
      if (siblings) link(folders, ...siblings);
    }
  }
  const catalog = [...(files.get('src/features/catalog.ts') ?? [])].map(posix.dirname);
  return { files, values, folders, catalog };
}

/** The nodes on a shortest way from one to another, both included, if there is one. */
export function shortestPath(graph, from, to) {
  const previous = new Map([[from, undefined]]);
  for (const node of previous.keys()) {
    if (previous.has(to)) break;
    for (const next of graph.get(node) ?? []) if (!previous.has(next)) previous.set(next, node);
  }
  if (!previous.has(to)) return undefined;
  const path = [];
  for (let node = to; node; node = previous.get(node)) path.unshift(node);
  return path;
}
