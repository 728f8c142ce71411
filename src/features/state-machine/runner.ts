import {
  Diagnostics,
  type Entity,
  Events,
  messageOf,
  Time,
  type Variables,
  Vars,
} from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { changeState, type InState, type StateChart, tickChart } from './chart.ts';

/** What hooks and guards are given. */
export interface StateContext<Data> {
  readonly entity: Entity;
  /** The scene's ECS world. */
  readonly ecs: World;
  readonly vars: Variables;
  /** The entity's own values of the machine's fields, which hooks may change. */
  readonly data: Data;
  /** Seconds in the current state. */
  readonly time: number;
  /** The length of this tick or frame. */
  readonly delta: number;
}

export type Chart = StateChart<string, StateContext<unknown>> & { readonly name: string };

/** Runs the machine of one entity. */
export class Runner implements StateContext<unknown>, InState<string> {
  readonly entity: Entity;
  readonly ecs: World;
  readonly vars: Variables;
  readonly #chart: Chart;
  data: InState<string>;
  /** The state whose `enter` has run. Any other in `data` has been assigned. */
  #entered: string | undefined;

  constructor(chart: Chart, ecs: World, entity: Entity, data: InState<string>) {
    [this.#chart, this.ecs, this.entity, this.data] = [chart, ecs, entity, data];
    this.vars = ecs.resources.get(Vars);
  }

  get state(): string {
    return this.#entered ?? this.data.state;
  }

  set state(to: string) {
    const detail = { machine: this.#chart.name, from: this.state, to };
    this.data.state = this.#entered = to;
    this.ecs.resources.get(Events).emit('statechange', this.entity, detail);
  }

  get time(): number {
    return this.data.time;
  }

  set time(time: number) {
    this.data.time = time;
  }

  get delta(): number {
    return this.ecs.resources.get(Time).delta;
  }

  run(hook: 'tick' | 'frame' | 'exit'): void {
    try {
      if (hook === 'tick') this.#tick();
      else if (this.#entered) this.#chart.states[this.#entered][hook]?.(this);
    } catch (error) {
      const message = `The state machine "${this.#chart.name}" failed in "${this.state}": ${messageOf(error)}`;
      this.ecs.resources.get(Diagnostics).error({ code: 'hook-failed', message }, this.entity);
    }
  }

  #tick(): void {
    const chart = this.#chart;
    const { state } = this.data;
    if (!Object.hasOwn(chart.states, state)) throw new Error(`it has no state "${state}".`);
    if (this.#entered === undefined) chart.states[(this.#entered = state)].enter?.(this);
    else if (state !== this.#entered) changeState<string, Runner>(chart, this, this, state);
    tickChart<string, Runner>(chart, this, this);
  }
}
