// Ink source to the JSON that the runtime plays. It needs no DOM, so that it also runs in Node.
import { Compiler, CompilerOptions, type Story } from 'inkjs/full';
import { messageOf } from '../../../core.ts';

const MAX_FILES = 256;
const COMMENT = /\/\/.*|\/\*[^]*?(\*\/|$)/g;
const SEVERITIES = [undefined, 'warning', 'error'] as const;

export interface InkProblem {
  readonly severity: 'error' | 'warning';
  /** The main file's name as it was given, or another's as its `INCLUDE` has it. */
  readonly file: string;
  /** From 1, or 0 where the compiler does not say. */
  readonly line: number;
  readonly message: string;
}

export interface CompiledInk {
  /** Absent if there is an error among the problems. */
  readonly json?: string;
  readonly problems: readonly InkProblem[];
}

/** Gives the text of an included file, or throws. As in Ink, `name` is relative to the main file. */
export type ReadInclude = (name: string) => string | Promise<string>;

/** Ink would take a byte-order mark, a lone CR and indentation pasted from a web page for text. */
const clean = (text: string): string =>
  text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll('\u00a0', ' '));

function problemOf(text: string, severity: InkProblem['severity'], main: string): InkProblem {
  const [, file = main, line = 0, message] =
    /^(?:[A-Z]+: )?(?:'(.*?)' (?=line))?(?:line (\d+): )?(.*)$/s.exec(text) ?? [];
  return { severity, file, line: Number(line), message: message.replace(/\s*\nError:\s*/, ' ') };
}

/** inkjs writes 2.0 as 2, which would make `1 / 2.0` a division of whole numbers. */
function keepFloats(container: Story['mainContentContainer']): void {
  const FLOAT = 1;
  for (const part of new Set<object>([...container.content, ...container.namedContent.values()])) {
    const { valueType, value } = part as { valueType?: number; value: number };
    if ('namedContent' in part) keepFloats(part as typeof container);
    if (valueType !== FLOAT || !Number.isSafeInteger(value) || value < 0) continue;
    Object.assign(part, { value: { valueOf: () => value, toJSON: () => `${value}.0f` } });
  }
}

function compileWith(source: string, file: string, read: (name: string) => string): CompiledInk {
  const problems: InkProblem[] = [];
  const onProblem = (text: string, type: number): void => {
    const severity = SEVERITIES[type];
    if (severity) problems.push(problemOf(text, severity, file));
  };
  const files = { ResolveInkFilename: (name: string) => name, LoadInkFileContents: read };
  const hasFailed = (): boolean => problems.some(({ severity }) => severity === 'error');
  try {
    const options = new CompilerOptions(file, [], false, onProblem, files);
    const story = new Compiler(source, options).Compile();
    if (hasFailed()) return { problems };
    keepFloats(story.mainContentContainer);
    return { json: story.ToJson() as string, problems };
  } catch (error) {
    if (!hasFailed()) problems.push(problemOf(messageOf(error), 'error', file));
    return { problems };
  }
}

/** Names a cause that cannot be seen. */
function explain(problem: InkProblem, source: string): InkProblem {
  if (!source.split('\n')[problem.line - 1]?.includes('\u00a0')) return problem;
  const hint = 'The line has a no-break space, which Ink takes only in text.';
  return { ...problem, message: `${problem.message} (${hint})` };
}

function includesIn(source: string): string[] {
  const code = source.replace(COMMENT, (comment) => comment.replace(/[^\n]/g, ''));
  return [...code.matchAll(/^[ \t]*INCLUDE[ \t]*(\S.*)/gm)].map(([, name]) => name.trimEnd());
}

/** Never rejects: a file that cannot be read is an error at the line that includes it. */
export async function compileInk(
  source: string,
  file: string,
  readInclude: ReadInclude,
): Promise<CompiledInk> {
  const names = new Set<string>();
  const texts = new Map<string, string>();
  const faults = new Map<string, string>();
  // The compiler cannot wait for a file, so all are read first, side by side.
  async function gather(text: string): Promise<void> {
    const fresh = includesIn(text).filter((name) => !names.has(name) && names.add(name));
    if (names.size <= MAX_FILES) await Promise.all(fresh.map(read));
  }
  async function read(name: string): Promise<void> {
    try {
      const text = clean(await readInclude(name));
      texts.set(name, text);
      await gather(text);
    } catch (error) {
      faults.set(name, messageOf(error));
    }
  }
  await gather(clean(source));
  const tooMany = `A story can include at most ${MAX_FILES} files.`;
  if (names.size > MAX_FILES) return { problems: [problemOf(tooMany, 'error', file)] };
  let count = 0;
  const { json, problems } = compileWith(clean(source), file, (name) => {
    const text = texts.get(name);
    if (text === undefined) throw faults.get(name) ?? 'Put INCLUDE at the start of a line.';
    if (++count > MAX_FILES) throw tooMany;
    return text;
  });
  const explained = problems.map((one) => explain(one, texts.get(one.file) ?? clean(source)));
  return { json, problems: explained };
}

export function describeInkProblem({ file, line, message }: InkProblem): string {
  return `${file}${line > 0 ? `, line ${line}` : ''}: ${message}`;
}
