import { dirname, resolve } from 'node:path';
import { filesIn, isFile, isFolder, isInside } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { checkCrossReferences } from './cross-references.ts';
import type { Game } from './game.ts';
import { Links, resolveUrl, urlOfFile } from './links.ts';
import { examplesIn } from './markdown.ts';
import { checkMarkup } from './markup.ts';
import { loadsEngine, readPage } from './page.ts';
import { SCRIPT_FILE, Scripts } from './scripts.ts';
import { type Finding, Findings, readSource, type Source } from './source.ts';
import { checkStories, checkStrayStories } from './stories.ts';
import { checkHasWorld } from './structure.ts';
import { everyTag, isGameTag, parseTags, type Tag, valueOf } from './tags.ts';

const CHECKED_FILE = /\.(html?|md|markdown|ink)$/i;

export interface Report {
  readonly findings: readonly Finding[];
  /** How many pages, scene files, stories and Markdown files were read. */
  readonly checked: number;
  readonly links: Links;
  /** The tags of each HTML file. */
  readonly trees: readonly (readonly Tag[])[];
}

function isPage(roots: readonly Tag[]): boolean {
  const tags = [...everyTag(roots)];
  return !tags.some(isGameTag) || tags.some((tag) => tag.name === 'game-world' || loadsEngine(tag));
}

class Checker {
  readonly findings = new Findings();
  readonly links = new Links(this.findings);

  game(path: string, more: Partial<Game> = {}): Game {
    const { findings, links } = this;
    const gathered = { references: [], unread: new Set<Tag>(), stories: new Map() };
    const scripts = new Scripts(links);
    return {
      findings,
      links,
      scripts,
      base: urlOfFile(path),
      isSceneFile: false,
      ...gathered,
      ...more,
    };
  }

  async tags(roots: readonly Tag[], game: Game): Promise<void> {
    checkMarkup(roots, game);
    await checkStories(game);
    checkCrossReferences(roots, game);
  }

  async page(path: string, roots: readonly Tag[]): Promise<void> {
    const tags = [...everyTag(roots)];
    const baseTag = tags.find(({ name }) => name === 'base');
    const base = resolveUrl(baseTag ? valueOf(baseTag, 'href') : '', urlOfFile(path));
    const game = this.game(path, { base: base || urlOfFile(path) });
    readPage(tags, game);
    for (const tag of tags) checkHasWorld(tag, game);
    await this.tags(roots, game);
  }

  /** The scripts anywhere in the file declare for each of its examples. */
  async markdown(source: Source): Promise<void> {
    const examples = examplesIn(source);
    const scripts = new Scripts(this.links);
    for (const script of examples.scripts) scripts.add(script.text, undefined, script);
    for (const example of examples.markup) {
      const game = this.game(source.path, { links: undefined, scripts });
      const roots = parseTags(example, this.findings);
      readPage([...everyTag(roots)], game);
      await this.tags(roots, game);
    }
  }
}

/** Each file, with the folder that its site is served from. */
function gather(paths: readonly string[]): Map<string, string> {
  const roots = new Map<string, string>();
  for (const given of paths) {
    const path = resolve(given);
    if (isFolder(path)) for (const file of filesIn(path)) roots.set(file, path);
    else if (!isFile(path)) throw new Refusal(`There is no file or folder ${given}.`);
    else roots.set(path, isInside('.', path) ? resolve('.') : dirname(path));
  }
  return roots;
}

/** Finds the mistakes in these files, in those of these folders, and in all that they refer to. */
export async function check(paths: readonly string[]): Promise<Report> {
  const roots = gather(paths);
  const checker = new Checker();
  const { findings, links } = checker;
  const each = async (
    ending: RegExp,
    act: (path: string) => Promise<void> | void,
  ): Promise<void> => {
    for (const [path, root] of roots) {
      links.root = root;
      if (ending.test(path)) await act(path);
    }
  };
  const trees = new Map<string, Tag[]>();
  await each(/\.html?$/i, (path) => void trees.set(path, parseTags(readSource(path), findings)));
  const pages = new Set([...trees].filter(([, tags]) => isPage(tags)).map(([path]) => path));
  await each(/\.html?$/i, async (path) => {
    if (pages.has(path)) await checker.page(path, trees.get(path) ?? []);
  });
  // A scene file that no page names may use what any of the scripts declares.
  const isStray = (path: string): boolean => !pages.has(path) && !links.found.has(path);
  const scripts = new Scripts(new Links(new Findings()));
  if ([...trees.keys()].some(isStray)) await each(SCRIPT_FILE, (path) => scripts.addFile(path));
  await each(/\.html?$/i, async (path) => {
    const game = checker.game(path, { isSceneFile: true, scripts });
    if (isStray(path)) await checker.tags(trees.get(path) ?? [], game);
  });
  await each(/\.(md|markdown)$/i, (path) => checker.markdown(readSource(path)));
  const stories = [...roots.keys()].filter((path) => /\.ink$/i.test(path) && isStray(path));
  await checkStrayStories(stories, checker.game('.'));
  const read = new Set(
    [...roots.keys(), ...links.found.keys()].filter((path) => CHECKED_FILE.test(path)),
  );
  return { findings: findings.sorted(), checked: read.size, links, trees: [...trees.values()] };
}
