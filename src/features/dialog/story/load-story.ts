import { Story } from 'inkjs';
import { AssetError, decodeText, type LoadContext, type Loader } from '../../../core.ts';
import type { StoryFile } from './story-file.ts';

/** The oldest format that inkjs plays, which it tells only an instance. */
const OLDEST_VERSION = 18;
const ERRORS_SHOWN = 5;

type Content = Pick<StoryFile, 'json' | 'warnings'>;

/** FNV-1a, of all but the blanks, so that indenting a compiled story is no edit. */
function editionOf(json: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < json.length; i++) {
    const code = json.charCodeAt(i);
    if (code > 32) hash = Math.imul(hash ^ code, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

function readCompiled(text: string, url: string): Content {
  const invalid = (cause: string): AssetError => new AssetError('invalid-story', url, cause);
  let parsed: { inkVersion?: unknown; root?: unknown } | null;
  try {
    parsed = JSON.parse(text) as typeof parsed;
  } catch (error) {
    throw invalid(`it is not valid JSON. ${(error as Error).message}`);
  }
  const version = parsed?.inkVersion;
  if (typeof version !== 'number' || !Array.isArray(parsed?.root)) {
    throw invalid('it is JSON, but no compiled Ink story: it lacks "inkVersion" or "root".');
  }
  const current = Story.inkVersionCurrent;
  // inkjs cannot read a number such as -2.0.
  const readable = text.replace(/"(?:[^"\\]|\\.)*"|(-\d+)\.0\b/g, (all, whole) => whole ?? all);
  if (version === current) return { json: readable, warnings: [] };
  const mismatch = `it was compiled for Ink format ${version}, and this engine plays format ${current}. Compile it again, or use its .ink source.`;
  if (version > current || version < OLDEST_VERSION) throw invalid(mismatch);
  // Otherwise inkjs would warn too, on the console and with the two versions swapped.
  const json = readable.replace(/("inkVersion"\s*:\s*)\d+/, `$1${current}`);
  return { json, warnings: [`${url} may not play as written: ${mismatch}`] };
}

/** A file that is not Unicode is read as Windows-1252, which is a guess. */
function encodingWarnings(bytes: Uint8Array, name: string): string[] {
  const [text, asUtf8] = [decodeText(bytes), new TextDecoder().decode(bytes)];
  if (text === asUtf8 || bytes.includes(0)) return [];
  const line = asUtf8.split('\uFFFD')[0].split('\n').length;
  return [`${name}, line ${line}: this is not UTF-8, so letters may be wrong. Save it as UTF-8.`];
}

async function compile(
  source: string,
  name: string,
  { url, fetchBytes }: LoadContext,
): Promise<Content> {
  const { compileInk, describeInkProblem } = await import('./compile.ts');
  const warnings: string[] = [];
  const { json, problems } = await compileInk(source, name, async (included) => {
    const bytes = await fetchBytes(
      new URL(included.replace(/[#?]/g, encodeURIComponent), url).href,
    );
    warnings.push(...encodingWarnings(bytes, included));
    return decodeText(bytes);
  });
  if (json) return { json, warnings: [...warnings, ...problems.map(describeInkProblem)] };
  const errors = problems.filter(({ severity }) => severity === 'error').map(describeInkProblem);
  const rest = errors.length - ERRORS_SHOWN;
  const lines = [...errors.slice(0, ERRORS_SHOWN), ...(rest > 0 ? [`…and ${rest} more.`] : [])];
  throw new AssetError('invalid-story', url, `it does not compile.\n${lines.join('\n')}`);
}

/** Reads compiled JSON, or compiles Ink source. Only that downloads the compiler. */
export const loadStory: Loader<StoryFile> = async (bytes, context) => {
  const { url } = context;
  const text = decodeText(bytes).replace(/^\uFEFF+/, '');
  if (text.includes('\0')) throw new AssetError('invalid-story', url, 'it is not a text file.');
  if (!text.trim()) throw new AssetError('invalid-story', url, 'it is empty.');
  // Source may begin with a brace too.
  const isCompiled =
    /\.json$/i.test(url.split(/[?#]/)[0]) || /^\s*\{\s*"(inkVersion|root|listDefs)"\s*:/.test(text);
  const name = /^(?!data:|blob:)[^?#]*\/([^/?#]+)/.exec(url)?.[1] ?? 'the story';
  const { json, warnings } = isCompiled
    ? readCompiled(text, url)
    : await compile(text, name, context);
  return {
    url,
    json,
    edition: editionOf(json),
    warnings: [...encodingWarnings(bytes, name), ...warnings],
  };
};
