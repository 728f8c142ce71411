import { didYouMean, messageOf, type Problem, type Severity, type Variables } from '../../core.ts';
import { type External, GuardedStory, LOOPING } from './guarded-story.ts';
import { isPlain, SharedVariables } from './shared-variables.ts';
import type { StoryFile } from './story/story-file.ts';

const INK_ERROR = 2;

export interface NarratorHost {
  readonly vars: Variables;
  findExternal(name: string): External | undefined;
  report(severity: Severity, problem: Problem): void;
}

/** The text is empty if the story came to its choices or its end without any. */
export interface Line {
  readonly text: string;
  readonly tags: string[];
}

/** The part of the state of inkjs that does not depend on a place in the story. */
interface Memory {
  variablesState?: unknown;
  visitCounts?: Record<string, number>;
  turnIndices?: unknown;
  turnIdx?: number;
}

/** Plays one copy of a story, line by line. It knows nothing of time, input or the scene. */
export class Narrator {
  readonly file: StoryFile;
  readonly variables: SharedVariables;
  /** The latest knot that could be entered from outside. */
  knot = '';
  /** True while the story runs, which an external function may notice. */
  isBusy = false;
  readonly #story: GuardedStory;
  readonly #host: NarratorHost;
  #isFresh = true;
  #hasFailed = false;
  #hasLooped = false;

  /** Throws if the story is damaged. */
  constructor(file: StoryFile, host: NarratorHost) {
    this.file = file;
    this.#host = host;
    const story = (this.#story = new GuardedStory(file.json));
    story.onError = (message, type) => this.#onProblem(message, Number(type) === INK_ERROR);
    story.findExternal = (name) => this.#external(name);
    this.variables = new SharedVariables(story, host.vars);
  }

  get choices(): string[] {
    const story = this.#story;
    return story.canContinue ? [] : story.currentChoices.map(({ text }) => text);
  }

  /** Whether it has knots, and has not come to any since it was started. */
  get hasUnreachedKnots(): boolean {
    const names = [...this.#story.mainContentContainer.namedContent.keys()];
    return !this.knot && !this.#hasFailed && names.some((name) => name !== 'global decl');
  }

  /** Goes to a knot, or with no name to the top. Reports it, and gives false, if it cannot. */
  goTo(path: string): boolean {
    const fault = path && this.#faultOf(path);
    if (fault) this.#report('error', 'unknown-knot', fault);
    if (fault) return false;
    if (path || !this.#isFresh) this.#story.ChoosePathString(path || '0');
    this.knot = path;
    return true;
  }

  choose(index: number): void {
    this.#story.ChooseChoiceIndex(index);
  }

  end(): void {
    this.#story.ResetCallstack();
  }

  next(): Line {
    const story = this.#story;
    const tags: string[] = [];
    let text = '';
    [this.isBusy, this.#isFresh, this.#hasFailed, this.#hasLooped] = [true, false, false, false];
    this.variables.lend();
    story.beginLine();
    try {
      while (!text && story.canContinue) {
        text = story.Continue()?.trim() ?? '';
        tags.push(...(story.currentTags ?? []));
      }
    } catch (error) {
      this.#onProblem(messageOf(error), true);
      this.end();
    }
    this.isBusy = false;
    this.variables.takeBack();
    const knot = story.knotOfLine ?? story.currentKnot;
    if (this.canEnter(knot)) this.knot = knot;
    return this.#hasLooped ? { text: '', tags: [] } : { text, tags };
  }

  save(): string {
    return this.#story.state.toJson();
  }

  /** Throws if the state is damaged. */
  load(state: string): void {
    this.#story.state.LoadJson(state);
    this.#isFresh = false;
  }

  /** Takes variables and visit counts from a state of another edition, whose places mean nothing. */
  recall(state: string, knot: string): void {
    const { variablesState, visitCounts = {}, turnIndices, turnIdx } = JSON.parse(state) as Memory;
    // The knot will be played again, and must not find its choices used up.
    const isUsedUp = (path: string): boolean => path.startsWith(`${knot || '0'}.`);
    const counts = Object.entries(visitCounts).filter(([path]) => !isUsedUp(path));
    const memory = {
      variablesState,
      visitCounts: Object.fromEntries(counts),
      turnIndices,
      turnIdx,
    };
    this.load(JSON.stringify({ ...(JSON.parse(this.save()) as Memory), ...memory }));
  }

  canEnter(path: string): boolean {
    return path !== '' && !this.#faultOf(path);
  }

  #faultOf(path: string): string {
    const root = this.#story.mainContentContainer;
    let container: typeof root | undefined = root;
    for (const name of path.split('.')) {
      const names: string[] = [...(container?.namedContent.keys() ?? [])];
      container = container?.namedContent.get(name) as typeof container;
      if (!container) return `has no knot "${path}". ${didYouMean(name, names)}`.trim();
    }
    // Parameters are the first thing that a knot assigns.
    const first: object | undefined = container?.content.at(0);
    return first && 'isNewDeclaration' in first
      ? `cannot start at "${path}": it takes parameters.`
      : '';
  }

  #external(name: string): External | undefined {
    const external = this.#host.findExternal(name);
    if (!external) return undefined;
    return (...values) => {
      this.variables.takeBack();
      try {
        const result = external(...values);
        return isPlain(result) ? result : undefined;
      } catch (error) {
        throw new Error(`the external function ${name}() failed: ${messageOf(error)}`, {
          cause: error,
        });
      } finally {
        this.variables.lend();
      }
    };
  }

  #onProblem(text: string, isError: boolean): void {
    const [, place = '', cause] = /^(?:RUNTIME \w+: )?(?:\((.*?)\): )?(.*)$/s.exec(text) ?? [];
    const knot = /-> ([^\d\s.][^\s.]*)/.exec(place)?.[1];
    const where = knot ? ` in the knot "${knot}"` : '';
    if (!isError) return this.#report('warning', 'story-warning', `warns${where}: ${cause}`);
    this.#hasFailed = true;
    this.#hasLooped = cause === LOOPING;
    const code = this.#hasLooped ? 'story-loop' : 'story-error';
    this.#report('error', code, `has stopped${where}: ${cause}`);
  }

  #report(severity: Severity, code: string, fault: string): void {
    const { url } = this.file;
    this.#host.report(severity, { code, url, message: `${nameOf(this.file)} ${fault}` });
  }
}

/** Begins a sentence. */
export const nameOf = ({ url }: StoryFile): string =>
  url.startsWith('data:') ? 'The story' : `The story ${url}`;
