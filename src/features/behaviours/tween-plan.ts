// What a tween's text means for the entity that has it.
import { quat } from 'gl-matrix';
import {
  attributesOf,
  type Component,
  describeRejection,
  didYouMean,
  type Entity,
  parseVector,
  Rejection,
  tidy,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import type { TweenState } from './progress.ts';

export interface TweenPlan {
  readonly component: Component;
  readonly key: string;
  readonly from: readonly number[] | undefined;
  readonly to: readonly number[];
  /** `angles` go one by one, as written, and a `turn` takes the shortest way. */
  readonly mixes: 'numbers' | 'angles' | 'turn';
  /** The value in this tick, in its stored form. */
  readonly value: number[];
}

const TWEENABLE = ['number', 'vector', 'rotation', 'color'];

/** A plan, or what is wrong. */
export function planTween(world: World, entity: Entity, state: TweenState): TweenPlan | string {
  const name = tidy(state.field).toLowerCase();
  const owner = `tween="${name}"`;
  const slots = attributesOf(world, entity);
  const {
    declaration: component,
    key,
    field,
    path,
  } = slots.find((s) => s.attribute === name) ?? {};
  if (!component || !key || !field) {
    const names = slots.map(({ attribute }) => attribute);
    return `${owner} names no field that its entity has. ${didYouMean(name, names)}`.trim();
  }
  if (!TWEENABLE.includes(field.kind)) {
    return `${owner} names a field that is not a number, vector, rotation or colour.`;
  }
  if (path?.length) return `${owner} names a part of a struct or variant, which cannot be tweened.`;
  if (!tidy(state.to)) return `${owner} needs a tween-to.`;
  const hasFrom = tidy(state.from) !== '';
  const mixes = field.kind !== 'rotation' ? 'numbers' : hasFrom ? 'angles' : 'turn';
  const ends: number[][] = [];
  for (const end of hasFrom ? (['to', 'from'] as const) : (['to'] as const)) {
    const value = mixes === 'angles' ? parseVector(state[end], 3) : field.parse(state[end]);
    if (value === null) return `${owner} needs a definite tween-${end}.`;
    if (value instanceof Rejection) {
      return describeRejection(owner, { attribute: `tween-${end}`, field }, state[end], value);
    }
    ends.push([value as number | number[]].flat());
  }
  const [to, from] = ends;
  const value = new Array<number>(mixes === 'numbers' ? to.length : 4).fill(0.5);
  return { component, key, from, to, mixes, value };
}

/** Sets the plan's `value` to `amount` of the way from `start`. */
export function mix(
  { to, mixes, value }: TweenPlan,
  start: readonly number[],
  amount: number,
): void {
  if (mixes === 'turn') {
    quat.normalize(value, quat.slerp(value, start, to, amount));
    return;
  }
  for (let i = 0; i < to.length; i++) {
    value[i] = amount === 1 ? to[i] : start[i] + (to[i] - start[i]) * amount;
  }
  if (mixes === 'angles') quat.fromEuler(value, value[0], value[1], value[2], 'yxz');
}
