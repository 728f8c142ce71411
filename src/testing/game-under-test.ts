import type { World } from '../ecs/index.ts';
import { messageOf } from '../schema/text.ts';
import { type Comparison, Picture, PictureMismatch } from './picture.ts';
import type { Subject } from './setup.ts';
import type { TestBed, TestProblem } from './test-bed.ts';

type Tags = HTMLElementTagNameMap;

function requireTicks(ticks: number): void {
  if (Number.isInteger(ticks) && ticks >= 0) return;
  throw new RangeError(`Time passes in a whole number of ticks from 0 up, not ${ticks}.`);
}

/** `KeyboardEvent.key` on a US keyboard, for the letters, the digits and the keys with names. */
function keyOf(code: string): string {
  if (code === 'Space') return ' ';
  const character = /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase();
  return character ?? code.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$1');
}

/** What each step of a test is given. Time passes only when the test says so. */
export class GameUnderTest {
  readonly #subject: Subject;
  readonly #bed: TestBed;

  /** @internal */
  constructor(subject: Subject, bed: TestBed) {
    this.#subject = subject;
    this.#bed = bed;
  }

  /** The `<game-world>`. Throws in the preset `blank`, which has none. */
  get world(): Tags['game-world'] {
    const { world } = this.#subject;
    if (!world) throw new Error('The preset "blank" has no <game-world>: use "base".');
    return world;
  }

  /** The ECS world of the current scene. */
  get ecs(): World {
    return this.#subject.ecs;
  }

  /** The first tag that matches, and is not part of a prefab. Throws if there is none. */
  find<Name extends keyof Tags>(selector: Name): Tags[Name];
  find<E extends Element = Tags['game-entity']>(selector: string): E;
  find(selector: string): Element {
    const found = [...this.world.querySelectorAll(selector)].find(
      (element) => !element.parentElement?.closest('game-prefab'),
    );
    if (!found) throw new Error(`Nothing in the world matches "${selector}".`);
    return found;
  }

  /** Runs ticks of 1/60 s, and waits for the loads and scene switches before and after them. */
  async step(ticks = 1): Promise<void> {
    requireTicks(ticks);
    await this.#subject.step(ticks);
  }

  /** Runs ticks until `condition` holds, and gives how many it took. Throws after `ticks`. */
  async until(condition: () => unknown, { ticks = 600 }: { ticks?: number } = {}): Promise<number> {
    requireTicks(ticks);
    for (let tick = 0; ; tick++) {
      if (await condition()) return tick;
      if (tick === ticks) throw new Error(`After ${ticks} ticks, this does not hold: ${condition}`);
      await this.step();
    }
  }

  /** Holds a key, by its `KeyboardEvent.code`, from the next tick on. */
  keyDown(code: string): void {
    this.#sendKey('keydown', code);
  }

  /** Lets go of a key that `keyDown` holds. */
  keyUp(code: string): void {
    this.#sendKey('keyup', code);
  }

  /** Holds a key for that many ticks, and lets it go. */
  async press(code: string, ticks = 1): Promise<void> {
    this.keyDown(code);
    await this.step(ticks);
    this.keyUp(code);
  }

  /** What the world draws now, without its HUD. No time passes. */
  async picture(): Promise<Picture> {
    const { world } = this;
    // The first frame starts what a change needs compiled.
    await this.step(0);
    world.step(0);
    // A canvas keeps its frame only until this task ends.
    const canvases = [...(world.shadowRoot?.querySelectorAll('canvas') ?? [])];
    if (world.stats.backend === 'none') throw new Error('Pixels need the preset "rendering".');
    return Picture.of(...canvases);
  }

  /** Throws a `PictureMismatch` unless the world looks like a picture, or the image at a URL. */
  async expectPicture(reference: Picture | URL | string, comparison?: Comparison): Promise<void> {
    const picture = await this.picture();
    const loading =
      reference instanceof Picture ? Promise.resolve(reference) : Picture.load(reference);
    const expected = await loading.catch((error: unknown) => {
      throw new PictureMismatch(`The reference did not load: ${messageOf(error)}`, picture);
    });
    picture.expectLike(expected, comparison);
  }

  /** The warnings and errors so far, which then no longer fail the test. */
  takeProblems(): TestProblem[] {
    return this.#bed.takeProblems();
  }

  /** Takes the problems, and throws unless there is just one, with this code and these phrases. */
  expectProblem(code: string, ...phrases: string[]): TestProblem {
    return this.#bed.expectProblem(code, ...phrases);
  }

  #sendKey(type: string, code: string): void {
    if (!/^(?!Mouse)[A-Z]\w+$/.test(code)) {
      throw new TypeError(`"${code}" is not the code of a key, such as KeyW, Space or ArrowUp.`);
    }
    const { world } = this;
    if (!world.shadowRoot?.activeElement) world.focus({ preventScroll: true });
    const init = { code, key: keyOf(code), bubbles: true, cancelable: true, composed: true };
    (world.shadowRoot?.activeElement ?? world).dispatchEvent(new KeyboardEvent(type, init));
  }
}
