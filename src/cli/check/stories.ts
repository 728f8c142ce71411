import { basename } from 'node:path';
import { compileInk } from '../../features/dialog/story/compile.ts';
import { didYouMean } from '../../schema/suggest.ts';
import { isFile } from '../files.ts';
import type { Game } from './game.ts';
import { resolveUrl, urlOfFile } from './links.ts';
import { type Finding, readSource } from './source.ts';
import { attributeOf, describeUse, isPlaceholder, type Tag, valueOf } from './tags.ts';

interface Story {
  readonly problems: readonly Finding[];
  /** The paths of the files that it includes. */
  readonly included: readonly string[];
  /** Its knots, and their stitches as `knot.stitch`. Absent if it does not compile. */
  readonly knots: readonly string[] | undefined;
}

/** In compiled Ink, a container is an array whose last member holds those that have names. */
function namedIn(container: unknown): [string, unknown][] {
  const named = Array.isArray(container) ? Object.entries(container.at(-1) ?? {}) : [];
  return named.filter(([name]) => !/[# -]/.test(name));
}

function knotsOf(json: string): string[] {
  return namedIn(JSON.parse(json).root).flatMap(([knot, content]) => [
    knot,
    ...namedIn(content).map(([stitch]) => `${knot}.${stitch}`),
  ]);
}

async function readStory(main: string, { links, scripts }: Game): Promise<Story> {
  const paths = new Map<string, string>();
  const source = readSource(main);
  scripts.addMentions(source.text);
  const { json, problems } = await compileInk(source.text, basename(main), (name) => {
    const url = resolveUrl(name.replace(/[#?]/g, encodeURIComponent), urlOfFile(main));
    const path = links?.pathOf(url);
    if (!path || !isFile(path)) throw new Error(`There is no file "${name}".`);
    // Its case may still be wrong.
    links?.require(
      url,
      { source, offset: Math.max(0, source.text.indexOf(name)) },
      `The story includes "${name}"`,
    );
    const { text } = readSource(path);
    paths.set(name, path);
    scripts.addMentions(text);
    return text;
  });
  return {
    included: [...paths.values()],
    knots: json === undefined ? undefined : knotsOf(json),
    problems: problems.map(({ file, line, message }) => ({
      path: paths.get(file) ?? main,
      line: Math.max(1, line),
      column: 1,
      code: 'invalid-story',
      message,
    })),
  };
}

function checkKnot(tag: Tag, knots: readonly string[], { findings }: Game): void {
  const [attribute, knot] = [attributeOf(tag, 'knot'), valueOf(tag, 'knot')];
  if (!attribute || !knot || isPlaceholder(knot) || knots.includes(knot)) return;
  const message = `${describeUse(tag, attribute)}, but its story has no such knot.`;
  findings.add(attribute, 'unknown-knot', `${message} ${didYouMean(knot, knots)}`);
}

/** Compiles the stories that a game's tags name. */
export async function checkStories(game: Game): Promise<void> {
  for (const [path, tags] of game.stories) {
    const { problems, knots } = await readStory(path, game);
    for (const problem of problems) game.findings.addAtLine(problem);
    if (knots) for (const tag of tags) checkKnot(tag, knots, game);
  }
}

/** Compiles stories that no tag names. One that another includes need not be whole by itself. */
export async function checkStrayStories(paths: readonly string[], game: Game): Promise<void> {
  const stories = await Promise.all(paths.map((path) => readStory(path, game)));
  const isPart = (index: number): boolean =>
    stories.some(
      ({ included }, other) =>
        included.includes(paths[index]) && !stories[index].included.includes(paths[other]),
    );
  for (const problem of stories.flatMap(({ problems }, index) => (isPart(index) ? [] : problems))) {
    game.findings.addAtLine(problem);
  }
}
