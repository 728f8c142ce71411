import { blankSubject } from './blank-subject.ts';
import { GameUnderTest } from './game-under-test.ts';
import { checkSetup, type TestSetup } from './setup.ts';
import { TestBed } from './test-bed.ts';
import { worldSubject } from './world-subject.ts';

/** An effect or an assertion. It is given what the step before it returned. */
type Step<Before, Result> = (game: GameUnderTest, before: Before) => Result | Promise<Result>;

/** A declaration lasts as long as its page, and cannot be made twice. */
const loadedFeatures = new WeakMap<() => unknown, unknown>();

/**
 * Starts a game, runs the steps in order, and removes the game. It gives what the last step
 * returned, and rejects if a step throws or the game raises a problem that no step took.
 */
export function testGame<A = void>(setup: TestSetup, a?: Step<void, A>): Promise<A>;
export function testGame<A, B>(setup: TestSetup, a: Step<void, A>, b: Step<A, B>): Promise<B>;
export function testGame<A, B, C>(
  setup: TestSetup,
  a: Step<void, A>,
  b: Step<A, B>,
  c: Step<B, C>,
): Promise<C>;
export function testGame(setup: TestSetup, ...steps: Step<never, unknown>[]): Promise<unknown>;
export async function testGame(
  setup: TestSetup,
  ...steps: (Step<never, unknown> | undefined)[]
): Promise<unknown> {
  checkSetup(setup);
  for (const feature of setup.features ?? []) {
    if (!loadedFeatures.has(feature)) loadedFeatures.set(feature, feature());
    await loadedFeatures.get(feature);
  }
  const bed = new TestBed();
  const undo: (() => void)[] = [];
  let value: unknown;
  try {
    const start = setup.preset === 'blank' ? blankSubject : worldSubject;
    const game = new GameUnderTest(await start(setup, bed, undo), bed);
    for (const step of steps) value = await step?.(game, value as never);
    await bed.verify();
  } catch (error) {
    // A file that did not load is often why an assertion fails. A DOMException takes no new message.
    if (error instanceof Error)
      Reflect.set(error, 'message', error.message + bed.describeProblems());
    throw error;
  } finally {
    await bed.dispose();
    for (const takeBack of undo.reverse()) takeBack();
  }
  // What went wrong as the game ended.
  await bed.verify();
  return value;
}
