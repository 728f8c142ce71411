import {
  defineSystem,
  Diagnostics,
  type Entity,
  Events,
  join,
  readStored,
  type StoredOf,
  TICKS_PER_SECOND,
  Transform,
  writeStored,
} from '../../core.ts';
import { component, hashMap, type World } from '../../ecs/index.ts';
import { Tween } from './components.ts';
import { ease } from './easing.ts';
import { BobProgress, TweenProgress, type TweenState } from './progress.ts';
import { mix, planTween, type TweenPlan } from './tween-plan.ts';

type Settings = StoredOf<typeof Tween.fields>;

/** A plan holds for one state: a restart or a restored save brings another. */
const Planned = component('tween-plan', hashMap<{ state: TweenState; plan?: TweenPlan }>(), {
  transient: true,
});

class Tweens {
  readonly #world: World;
  readonly #tweens;
  readonly #states;
  readonly #plans;
  readonly #bobs;
  readonly #tweening;

  constructor(world: World) {
    this.#world = world;
    this.#tweens = world.storage(Tween);
    this.#states = world.storage(TweenProgress);
    this.#plans = world.storage(Planned);
    this.#bobs = world.storage(BobProgress);
    this.#tweening = join(this.#tweens);
  }

  update(): void {
    const { count, indices } = this.#tweening.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      const tween = this.#tweens.getByIndex(index);
      if (!tween) continue;
      const state = this.#stateOf(index, tween);
      if (state.ended) continue;
      const planned = this.#plans.getByIndex(index);
      const plan = planned?.state === state ? planned.plan : this.#plan(index, state);
      if (plan) this.#advance(index, tween, state, plan);
    }
  }

  #stateOf(index: number, { field, from, to }: Settings): TweenState {
    const state = this.#states.getByIndex(index);
    if (state?.field === field && state.from === from && state.to === to) return state;
    const fresh = { field, from, to, start: null, ticks: 0, ended: false };
    this.#states.insert(this.#world.entityAt(index), fresh);
    return fresh;
  }

  #plan(index: number, state: TweenState): TweenPlan | undefined {
    const entity = this.#world.entityAt(index);
    const result = planTween(this.#world, entity, state);
    const plan = typeof result === 'string' ? void this.#warn(entity, result) : result;
    this.#plans.insert(entity, { state, plan });
    return plan;
  }

  #advance(index: number, tween: Settings, state: TweenState, plan: TweenPlan): void {
    const storage = this.#world.storage(plan.component);
    const time = ++state.ticks / TICKS_PER_SECOND - tween.delay;
    if (time <= 0 || !storage.containsIndex(index)) return;
    const { key, value } = plan;
    const isPosition = plan.component === (Transform as unknown) && key === 'position';
    const lift = isPosition && this.#bobs.containsIndex(index) ? this.#bobs.columns.lift[index] : 0;
    if (!state.start) {
      const present = plan.from ?? readStored(storage, index, key, value.length);
      // A field that is on `auto` has no value to start from.
      state.start = [(present ?? plan.to) as number | number[]].flat();
      if (lift && !plan.from) state.start[1] -= lift;
    }
    const limit = tween.repeat === 'none' ? 1 : tween.runs || Infinity;
    const made = time / Math.max(tween.duration, 1 / TICKS_PER_SECOND);
    state.ended = made > limit - 1e-9;
    const runs = state.ended ? limit : made;
    const run = Math.ceil(runs) - 1;
    const goesBack = tween.repeat === 'back-and-forth' && run % 2 === 1;
    mix(plan, state.start, ease(tween.easing, goesBack ? run + 1 - runs : runs - run));
    if (lift) value[1] += lift;
    const row = 'columns' in storage || value.length === 1 ? undefined : storage.getByIndex(index);
    if (row) {
      // The row shares the array, where `writeStored` would copy it in every tick.
      row[key] = value;
      storage.markModified(index);
    } else {
      writeStored(storage, index, key, value.length === 1 ? value[0] : value);
    }
    if (!state.ended) return;
    const detail = { field: state.field };
    this.#world.resources.get(Events).emit('tweenend', this.#world.entityAt(index), detail);
  }

  #warn(entity: Entity, message: string): void {
    this.#world.resources.get(Diagnostics).warn({ code: 'invalid-tween', message }, entity);
  }
}

defineSystem({
  name: 'tween',
  when: [Tween],
  before: ['spin?', 'bob?', 'chase?', 'path?'],
  setup: (_, world) => new Tweens(world),
  run: (_, tweens) => tweens.update(),
});
