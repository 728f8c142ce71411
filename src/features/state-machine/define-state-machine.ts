import {
  type Component,
  declareComponent,
  defineFeature,
  defineSystem,
  didYouMean,
  type Field,
  field,
  type Fields,
  join,
  type StoredOf,
} from '../../core.ts';
import { Removed, resource, type Storage } from '../../ecs/index.ts';
import type { InState, StateChart } from './chart.ts';
import { type Chart, Runner, type StateContext } from './runner.ts';

type MachineFields<Name extends string, F> = F & {
  state: Field<Name, Name>;
  time: Field<number, number>;
};

export interface StateMachineOptions<Name extends string, F extends Fields> extends StateChart<
  Name,
  StateContext<StoredOf<NoInfer<F>>>
> {
  /** In kebab-case. As an attribute, it adds the machine and names its state. */
  readonly name: string;
  readonly help?: string;
  readonly fields?: F;
}

function checkChart({ name, states, transitions = [] }: Chart, fields: Fields = {}): void {
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot define the state machine "${name}": ${cause}`.trim());
  };
  const names = Object.keys(states ?? {});
  if (names.length === 0) refuse('it needs at least one state.');
  if ('state' in fields || 'time' in fields) refuse('"state" and "time" are its own fields.');
  for (const { from = [], to, when } of transitions) {
    for (const state of [from, to].flat()) {
      if (!names.includes(state))
        refuse(`it has no state "${state}". ${didYouMean(String(state), names)}`);
    }
    if (typeof when !== 'function') refuse(`the transition to "${to}" needs a when function.`);
  }
}

function defineSystems(chart: Chart, machine: Component): void {
  const name = `${chart.name}-states`;
  const running = resource(name, () => new Map<number, Runner>(), { transient: true });
  for (const phase of ['tick', 'frame'] as const) {
    defineSystem({
      name,
      phase,
      when: [machine],
      write: { machines: machine, runners: running },
      setup: ({ machines }, ecs) => ({ ecs, all: join(machines), changes: machines.changes() }),
      run({ machines, runners }, { ecs, all, changes }) {
        const changed = changes.read();
        for (let i = 0; phase === 'tick' && i < changed.count; i++) {
          const index = changed.indices[i];
          if (changed.kinds[i] & Removed) {
            runners.get(index)?.run('exit');
            runners.delete(index);
          }
          const data = machines.getByIndex(index) as InState<string> | undefined;
          if (!data) continue;
          const runner = runners.get(index) ?? new Runner(chart, ecs, ecs.entityAt(index), data);
          runners.set(index, Object.assign(runner, { data }));
        }
        const { count, indices } = all.read();
        for (let i = 0; i < count; i++) runners.get(indices[i])?.run(phase);
      },
    });
  }
}

/**
 * Declares a component that is always in one of its states, the first to begin with. Any entity tag
 * gets it by the attribute `name`, and raises `game-statechange` when the state changes.
 */
export function defineStateMachine<Name extends string, F extends Fields = Record<never, never>>(
  options: StateMachineOptions<Name, F>,
): Component<MachineFields<Name, F>, Storage<StoredOf<MachineFields<Name, F>>>> {
  const { name, help, states, fields } = options;
  checkChart(options as Chart, fields);
  const own = {
    state: field.choice(Object.keys(states) as Name[], { help: 'Set it to force a change.' }),
    time: field.number({ min: 0, unit: 's', help: 'How long it has been in its state.' }),
  };
  const machine = declareComponent({ name, help, fields: { ...own, ...(fields as F) } });
  defineFeature({ name, components: [machine as Component] });
  defineSystems(options as Chart, machine as Component);
  return machine;
}
