import {
  Diagnostics,
  type Entity,
  Events,
  Markup,
  TICKS_PER_SECOND,
  tidy,
  Time,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import type { InputView } from '../input/components.ts';
import type { Conversation, DialogSettings, Progress } from './components.ts';
import { pickedChoice, selectionStep } from './controls.ts';
import { nameOf, type Narrator } from './narrator.ts';
import type { ParryOutcome } from './parry.ts';
import { DialogProgress, newProgress, resume } from './progress.ts';
import { EMPTY_STAGE, stageLine } from './staging.ts';
import { tagValues } from './tags.ts';

/** In seconds: how long a passive line stays by default, and the wait before a throw. */
const PASSIVE_LINE_TIME = 2.5;
const WIND_UP = 0.6;
/** A rule that answers the end of an empty story by starting it would otherwise never let go. */
const MAX_EMPTY_STARTS = 20;

/** One dialogue in a running scene: its lines and choices, as time and the visitor move them on. */
export class Talk implements Conversation {
  readonly entity: Entity;
  settings: DialogSettings;
  progress: Progress | undefined;
  choices: readonly string[] = [];
  /** The choice that keys and gamepads are on. */
  selected = 0;
  staging = EMPTY_STAGE;
  readonly #scene: World;
  readonly #narrator: Narrator;
  readonly #onStart: (talk: Talk) => void;
  #dismissedAt = -1;
  readonly #emptyStarts = { tick: -1, count: 0 };

  constructor(
    scene: World,
    entity: Entity,
    settings: DialogSettings,
    narrator: Narrator,
    onStart: (talk: Talk) => void,
  ) {
    this.#scene = scene;
    this.entity = entity;
    this.settings = settings;
    this.#narrator = narrator;
    this.#onStart = onStart;
  }

  get isPlaying(): boolean {
    return this.progress?.playing === true;
  }

  /** Whether it has the visitor's attention. A passive one asks for that only to offer choices. */
  get isModal(): boolean {
    return this.isPlaying && (!this.settings.passive || this.choices.length > 0);
  }

  get wasJustDismissed(): boolean {
    return this.#dismissedAt === this.#tick;
  }

  /** How much of the line has appeared, from 0 to 1. */
  get typed(): number {
    const ticks = this.#typingTicks;
    return ticks > 0 ? Math.min(1, (this.progress?.age ?? 0) / ticks) : 1;
  }

  get #typingTicks(): number {
    const { textSpeed } = this.settings;
    const letters = this.progress?.text.length ?? 0;
    return textSpeed > 0 ? Math.ceil((letters / textSpeed) * TICKS_PER_SECOND) : 0;
  }

  get #tick(): number {
    return this.#scene.resources.get(Time).tick;
  }

  start(knot = this.settings.knot): void {
    this.#refuseIfBusy();
    const empty = this.#emptyStarts;
    if (empty.tick !== this.#tick) [empty.tick, empty.count] = [this.#tick, 0];
    if (empty.count >= MAX_EMPTY_STARTS) {
      const message = `${nameOf(this.#narrator.file)} is started again and again, and gives no line.`;
      return this.#scene.resources
        .get(Diagnostics)
        .error({ code: 'story-loop', message }, this.entity);
    }
    if (!this.#narrator.goTo(tidy(knot))) return;
    this.#adopt(newProgress()).playing = true;
    this.#next();
    if (this.isPlaying) return this.#onStart(this);
    empty.count++;
    if (!tidy(knot) && this.#narrator.hasUnreachedKnots) {
      this.#warn('story-warning', 'has no line at its top. Name the knot to start at.');
    }
  }

  stop(): void {
    this.#refuseIfBusy();
    if (!this.isPlaying) return;
    this.#narrator.end();
    this.#next();
  }

  advance(): void {
    this.#refuseIfBusy();
    if (this.isPlaying && this.choices.length === 0 && !this.staging.parry) this.#next();
  }

  choose(index: number): void {
    this.#refuseIfBusy();
    this.#narrator.choose(index);
    this.#next();
  }

  /** Goes on from a save, or from before the file was reloaded. Throws if that cannot be read. */
  restore(saved: Progress): void {
    const narrator = this.#narrator;
    const isSame = resume(narrator, saved);
    const progress = this.#adopt({ ...saved });
    if (isSame && saved.playing) {
      this.#show(progress);
      this.#onStart(this);
    } else if (saved.playing) {
      const knot = narrator.canEnter(saved.knot) ? saved.knot : tidy(this.settings.knot);
      const place = knot ? `the knot "${knot}"` : 'its top';
      this.#warn(
        'story-changed',
        `has changed since this dialogue began, which goes on from ${place}.`,
      );
      progress.playing = false;
      this.start(knot);
    }
  }

  /** `input` is absent while another dialogue has the visitor's attention. */
  tick(input: InputView | undefined): void {
    const { progress, settings, choices, staging } = this;
    if (!progress?.playing) return;
    const wasTyped = this.typed === 1;
    const rest = (++progress.age - this.#typingTicks) / TICKS_PER_SECOND;
    const lineTime = settings.lineTime ?? (settings.passive ? PASSIVE_LINE_TIME : Infinity);
    const isPressed = input?.action('advance').pressed;
    if (!wasTyped) {
      if (isPressed) progress.age = this.#typingTicks;
    } else if (staging.parry) {
      const outcome = rest > WIND_UP ? staging.parry.tick(settings) : undefined;
      if (outcome) this.#settle(outcome);
    } else if (choices.length === 0) {
      if (isPressed || rest >= lineTime) this.#next();
    } else if (input) {
      this.selected = (this.selected + selectionStep(input) + choices.length) % choices.length;
      const picked = pickedChoice(input, this.selected);
      if (picked >= 0 && picked < choices.length) this.choose(picked);
    }
    if (isPressed && !progress.playing) this.#dismissedAt = this.#tick;
  }

  dispose(): void {
    this.staging.parry?.remove();
    this.staging = EMPTY_STAGE;
  }

  #adopt(progress: Progress): Progress {
    this.#scene.storage(DialogProgress).insert(this.entity, progress);
    return (this.progress = progress);
  }

  #next(): void {
    const { progress } = this;
    if (!progress) return;
    const narrator = this.#narrator;
    const { text, tags } = narrator.next();
    const playing = text !== '' || narrator.choices.length > 0;
    const { knot, file } = narrator;
    Object.assign(progress, { edition: file.edition, ink: narrator.save(), knot, playing });
    Object.assign(progress, { text, tags: playing ? tags : [], age: 0 });
    this.#show(progress);
    const { speaker } = this.staging;
    const element = speaker && this.#scene.resources.get(Markup).elementOf(speaker.entity);
    if (text) this.#emit('dialogline', { text, tags: [...tags], speaker: element ?? null });
    for (const name of tagValues(tags, 'signal')) if (name) this.#emit('signal', { name });
    if (this.choices.length > 0) this.#emit('dialogchoices', { choices: [...this.choices] });
    if (!playing) this.#emit('dialogend', null);
  }

  #show(progress: Progress): void {
    this.dispose();
    const isThere = progress.playing && this.#scene.isAlive(this.entity);
    if (isThere) this.staging = stageLine(this.#scene, this.entity, this.settings, progress);
    this.choices = this.staging.parry ? [] : this.#narrator.choices;
    this.selected = 0;
    if (this.staging.parry && !this.#narrator.variables.has('parry')) {
      this.#warn('story-warning', 'has a parry line, but no VAR parry = "" to take the outcome.');
    }
  }

  #settle(outcome: ParryOutcome): void {
    const { parry } = this.staging;
    if (parry) parry.outcome = outcome;
    this.#narrator.variables.write('parry', outcome);
    this.#emit('parry', { action: `parry-${parry?.action}`, outcome });
    this.#next();
  }

  #refuseIfBusy(): void {
    if (this.#narrator.isBusy)
      throw new Error('A dialogue cannot be steered from its own externals.');
  }

  #emit(type: string, detail: unknown): void {
    this.#scene.resources.get(Events).emit(type, this.entity, detail);
  }

  #warn(code: string, fault: string): void {
    const { file } = this.#narrator;
    const problem = { code, url: file.url, message: `${nameOf(file)} ${fault}` };
    this.#scene.resources.get(Diagnostics).warn(problem, this.entity);
  }
}
