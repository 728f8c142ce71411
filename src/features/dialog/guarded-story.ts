import { Story } from 'inkjs';
import { messageOf } from '../../core.ts';
import { tagValues } from './tags.ts';

/** A line takes some tens of steps. The time limit is for loops whose steps grow ever slower. */
const MAX_STEPS = 200_000;
const MAX_MILLISECONDS = 1000;
/** So that no ordinary line is stopped because the page has stalled. */
const UNTIMED_STEPS = 2000;

export const LOOPING = 'it loops without giving a line.';

export type External = (...values: unknown[]) => unknown;

/**
 * A story that cannot run for ever, and that does nothing early which the game would notice.
 * Ink reads on past the end of each line in search of glue, and then rewinds.
 */
export class GuardedStory extends Story {
  // The base's constructor already takes steps, so these have no initial values.
  declare findExternal: (name: string) => External | undefined;
  /** The knot in which the latest line has ended, before any reading ahead. */
  declare knotOfLine: string | undefined;
  declare private steps: number | undefined;
  declare private deadline: number | undefined;
  declare private mustRewind: boolean | undefined;

  /** At the bottom of the call stack, since a tunnel or a function cannot be started by itself. */
  get currentKnot(): string {
    const { callStack, previousPointer } = this.state;
    const container = callStack.elements[0].currentPointer.container ?? previousPointer.container;
    return container?.path.head?.name ?? '';
  }

  beginLine(): void {
    this.steps = this.deadline = this.knotOfLine = undefined;
  }

  /** True ends the line. */
  override ContinueSingleStep(): boolean {
    this.steps = (this.steps ?? 0) + 1;
    if (this.steps > UNTIMED_STEPS) {
      this.deadline ??= performance.now() + MAX_MILLISECONDS;
      if (performance.now() > this.deadline) this.steps = Infinity;
    }
    if (this.steps > MAX_STEPS) this.Error(LOOPING);
    this.mustRewind = false;
    try {
      if (super.ContinueSingleStep() || this.mustRewind) return true;
    } catch (error) {
      // inkjs recovers only from exceptions of its own.
      this.Error(messageOf(error));
    }
    const { state } = this;
    if (!state.outputStreamEndsInNewline || state.inStringEvaluation) return false;
    this.knotOfLine ??= this.currentKnot;
    // What follows a parry depends on its outcome, so none of it may be read ahead.
    return tagValues(state.currentTags ?? [], 'parry').length > 0;
  }

  /** A function is looked for when it is called, so the page may supply it late. */
  override ValidateExternalBindings(): void {
    this.allowExternalFunctionFallbacks = true;
  }

  override CallExternalFunction(name: string, argumentCount: number): undefined {
    // inkjs has such a rule too, but with it refuses calls from the text of a choice.
    this.mustRewind = Reflect.get(this, '_stateSnapshotAtLastNewline') !== null;
    if (this.mustRewind) return;
    const external = this.findExternal(name);
    if (!external && !this.HasFunction(name)) {
      this.Error(`it calls ${name}(), which is not among the tag's externals.`);
    }
    if (!external) return super.CallExternalFunction(name, argumentCount);
    this.BindExternalFunctionGeneral(name, (values: unknown[]) => external(...values));
    try {
      super.CallExternalFunction(name, argumentCount);
    } finally {
      this.UnbindExternalFunction(name);
    }
  }
}
