import type { ResourceType, System, World } from '../ecs/index.ts';
import type { defineSystem } from '../runtime/define-system.ts';
import { didYouMean } from '../schema/suggest.ts';
import { listOf } from '../schema/text.ts';
import type { WorldAttributes } from './test-bed.ts';

const PRESETS = ['blank', 'base', 'rendering'] as const;

/** The game that a test starts with. */
export interface TestSetup {
  /** `blank` is an ECS world alone, `base` (the default) a game with no GPU, and `rendering` draws. */
  readonly preset?: (typeof PRESETS)[number];
  /** What goes inside the `<game-world>`. */
  readonly markup?: string;
  /** By name: the markup of each, or the attributes of its `<game-scene>`, such as `src`. */
  readonly scenes?: Readonly<Record<string, string | Readonly<Record<string, string | URL>>>>;
  /** Of the `<game-world>`. */
  readonly attributes?: WorldAttributes;
  /** Functions that define components and the like. Each is called once for the whole page. */
  readonly features?: readonly (() => unknown)[];
  /** As `defineSystem` takes them, but for this test alone. */
  readonly systems?: readonly (System | Parameters<typeof defineSystem>[0])[];
  /** Pairs of a resource and the value that each scene starts with. */
  readonly resources?: readonly (readonly [ResourceType<unknown, unknown>, unknown])[];
}

/** What a preset gives a test to run. */
export interface Subject {
  readonly world: HTMLElementTagNameMap['game-world'] | undefined;
  readonly ecs: World;
  step(ticks: number): Promise<void>;
}

const TAG_OPTIONS = ['markup', 'scenes', 'attributes'];
const OPTIONS = ['preset', 'features', 'systems', 'resources', ...TAG_OPTIONS];

/** A misspelled option would leave a test passing for the wrong reason. */
export function checkSetup(setup: TestSetup): void {
  const refuse = (cause: string): never => {
    throw new TypeError(`testGame() ${cause}`.trim());
  };
  if (typeof setup !== 'object' || !setup) refuse('takes a set-up first, such as { markup }.');
  const { preset = 'base' } = setup;
  if (!PRESETS.includes(preset)) refuse(`has no preset "${preset}": use ${listOf(PRESETS)}.`);
  for (const option of Object.keys(setup)) {
    if (!OPTIONS.includes(option))
      refuse(`has no option "${option}". ${didYouMean(option, OPTIONS)}`);
    if (preset === 'blank' && TAG_OPTIONS.includes(option)) {
      refuse(`cannot use ${option} with the preset "blank", which has no tags.`);
    }
  }
}
