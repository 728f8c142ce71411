import { tidy } from '../../schema/text.ts';
import { AssetError, type LoadContext, type Loader } from '../loader.ts';
import { decodeText } from './decode-text.ts';
import {
  type MarkupNode,
  type MarkupTag,
  MAX_DEPTH,
  MAX_TAGS,
  parseMarkup,
} from './parse-markup.ts';
import type { FileTag, SceneFile } from './scene-file.ts';

/** A file that names none is of version 1. */
const FORMAT_VERSION = 1;
const MAX_MEGABYTES = 64;
const MAX_INCLUDE_DEPTH = 16;
const MAX_FILES = 256;
const INERT_CONTENT = new Set(['template', 'noscript', 'textarea', 'script', 'style']);

const invalid = (url: string, cause: string): AssetError =>
  new AssetError('invalid-scene-file', url, cause);

/** A file from memory has no folder, so its URLs are the page's. */
const baseOf = (url: string): string => (url.startsWith('memory:') ? document.baseURI : url);

function includedUrl(tag: MarkupTag, url: string): string | undefined {
  const src = tag.name === 'game-scene' && tag.attributes.find(({ name }) => name === 'src');
  if (!src || !tidy(src.value)) return undefined;
  const base = baseOf(url);
  if (!URL.canParse(tidy(src.value), base)) throw invalid(url, `src="${src.value}" is not a URL.`);
  return new URL(tidy(src.value), base).href;
}

function* includesIn(nodes: readonly MarkupNode[], base: string): Generator<string> {
  for (const node of nodes) {
    if (node.kind !== 'tag' || INERT_CONTENT.has(node.name)) continue;
    const url = includedUrl(node, base);
    if (url) yield url;
    if (node.children.length > 0) yield* includesIn(node.children, base);
  }
}

function checkVersion(nodes: readonly MarkupNode[]): void {
  for (const node of nodes) {
    if (node.kind !== 'tag') continue;
    // The file may be a whole document.
    if (!node.name.startsWith('game-')) checkVersion(node.children);
    if (node.name !== 'game-scene') continue;
    const version = Number(node.attributes.find(({ name }) => name === 'version')?.value);
    if (version > FORMAT_VERSION) {
      throw new Error(
        `it is of version ${version}, and this engine reads up to ${FORMAT_VERSION}.`,
      );
    }
  }
}

function parse(bytes: Uint8Array, url: string): MarkupNode[] {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) throw invalid(url, `it is over ${MAX_MEGABYTES} MB.`);
  const text = decodeText(bytes);
  const isPage = /<(html|body)\b/i.test(text);
  // Any custom tag may be a feature's, but an application's page has some of its own.
  if (!(isPage ? /<game-/i : /<[a-z][a-z\d]*-/i).test(text)) {
    const cause = isPage
      ? 'it is an HTML page with no game tags. The server may have sent it in place of the file.'
      : 'it holds no game tags.';
    throw invalid(url, cause);
  }
  try {
    const nodes = parseMarkup(text);
    checkVersion(nodes);
    return nodes;
  } catch (error) {
    throw invalid(url, (error as Error).message);
  }
}

/** Fetches and parses a file and all that it includes, side by side. */
async function gather(bytes: Uint8Array, context: LoadContext): Promise<Map<string, MarkupNode[]>> {
  const files = new Map<string, MarkupNode[]>();
  async function add(url: string, content: Uint8Array): Promise<void> {
    const nodes = parse(content, url);
    files.set(url, nodes);
    const fresh = [...new Set(includesIn(nodes, url))].filter((other) => !files.has(other));
    if (files.size + fresh.length > MAX_FILES) {
      throw invalid(context.url, `it includes more than ${MAX_FILES} files.`);
    }
    for (const other of fresh) files.set(other, []);
    await Promise.all(fresh.map(async (other) => add(other, await context.fetchBytes(other))));
  }
  await add(context.url, bytes);
  return files;
}

/** Joins the files into one tree of custom tags, with the HTML that wrapped them taken away. */
function assemble(files: ReadonlyMap<string, MarkupNode[]>, root: string): SceneFile {
  let count = 0;

  function fileAt(url: string, includers: readonly string[], depth: number): SceneFile {
    const chain = [...includers, url];
    if (includers.includes(url)) {
      throw invalid(root, `scene files include each other: ${chain.join(' → ')}.`);
    }
    if (chain.length > MAX_INCLUDE_DEPTH) {
      throw invalid(root, `includes go more than ${MAX_INCLUDE_DEPTH} deep: ${chain.join(' → ')}.`);
    }
    let attributes: SceneFile['attributes'] | undefined;

    function convert(
      nodes: readonly MarkupNode[],
      level: number,
      inHud: boolean,
    ): FileTag['children'] {
      if (level > MAX_DEPTH) throw invalid(root, `its tags nest more than ${MAX_DEPTH} deep.`);
      const passed: string[] = [];
      return nodes.flatMap((node) => {
        if (node.kind === 'comment') passed.push(node.text);
        if (node.kind !== 'tag') return node.kind === 'text' && inHud ? node.text : [];
        if (++count > MAX_TAGS) throw invalid(root, `it has more than ${MAX_TAGS} tags.`);
        if (INERT_CONTENT.has(node.name)) return [];
        const { name } = node;
        const includes = includedUrl(node, url);
        const included = includes ? fileAt(includes, chain, level) : undefined;
        if (name === 'game-scene' && level === depth) {
          const own = node.attributes.map(({ name, value }) => ({ name, value, url: baseOf(url) }));
          attributes ??= [...own, ...(included?.attributes ?? [])];
        }
        if (/^game-(scene|world)$/.test(name) || !(inHud || name.includes('-'))) {
          return [...(included?.tags ?? []), ...convert(node.children, level, inHud)];
        }
        // Whether another custom tag is a feature's or a wrapper is known only to the page that runs it.
        const inner = inHud || name.startsWith('game-') ? level + 1 : level;
        const children = convert(node.children, inner, inHud || name === 'game-hud');
        const comments = passed.length > 0 && { comments: passed.splice(0) };
        return { name, attributes: node.attributes, children, url: baseOf(url), ...comments };
      });
    }

    const tags = convert(files.get(url) ?? [], depth, false) as FileTag[];
    return { attributes: attributes ?? [], tags };
  }

  return fileAt(root, [], 0);
}

export const loadSceneFile: Loader<SceneFile> = async (bytes, context) =>
  assemble(await gather(bytes, context), context.url);
