// The rules of a state machine, whoever keeps its state: a player, or a declared component.
import { TICKS_PER_SECOND } from '../../core.ts';

interface StateHooks<Context> {
  enter?(context: Context): void;
  /** Runs in each tick, after the transitions. */
  tick?(context: Context): void;
  /** Runs before each picture. For looks, not for gameplay. */
  frame?(context: Context): void;
  exit?(context: Context): void;
}

interface StateTransition<Name extends string, Context> {
  /** Any other state, by default. */
  readonly from?: Name | readonly Name[];
  readonly to: Name;
  when(context: Context): boolean;
}

export interface StateChart<Name extends string, Context> {
  readonly states: Readonly<Record<Name, StateHooks<Context>>>;
  /** In each tick, the first that applies is taken. */
  readonly transitions?: readonly StateTransition<NoInfer<Name>, Context>[];
}

export interface InState<Name extends string> {
  state: Name;
  /** Seconds since it was entered. */
  time: number;
}

function nextState<Name extends string, Context>(
  { transitions }: StateChart<Name, Context>,
  state: Name,
  context: Context,
): Name | undefined {
  for (let i = 0; transitions && i < transitions.length; i++) {
    const { from, to } = transitions[i];
    const leaves = typeof from === 'string' ? from === state : from?.includes(state);
    if ((leaves ?? to !== state) && transitions[i].when(context)) return to;
  }
  return undefined;
}

export function changeState<Name extends string, Context>(
  { states }: StateChart<Name, Context>,
  current: InState<Name>,
  context: Context,
  to: Name,
): void {
  states[current.state].exit?.(context);
  current.state = to;
  current.time = 0;
  states[to].enter?.(context);
}

/** Runs one tick, and tells whether a transition was taken. */
export function tickChart<Name extends string, Context>(
  chart: StateChart<Name, Context>,
  current: InState<Name>,
  context: Context,
): boolean {
  const to = nextState(chart, current.state, context);
  if (to !== undefined) changeState(chart, current, context, to);
  try {
    chart.states[current.state].tick?.(context);
  } finally {
    // Counted in whole ticks, so that `time >= 0.5` holds after exactly thirty.
    current.time = (Math.round(current.time * TICKS_PER_SECOND) + 1) / TICKS_PER_SECOND;
  }
  return to !== undefined;
}
