import {
  type ColumnComponent,
  type Component,
  type ComponentOptions,
  declareComponent,
  defineFeature,
  defineSystem,
  type Fields,
  type StoredOf,
} from '../../core.ts';
import { resource, type Storage } from '../../ecs/index.ts';
import { Input } from '../input/components.ts';
import type { ComponentHooks } from './hooks.ts';
import { ScriptRunner } from './script-runner.ts';

type AnyHooks = ComponentHooks<Record<string, unknown>, unknown>;

function defineHookSystems(component: Component, hooks: AnyHooks): void {
  const name = `${component.name} hooks`;
  const runner = resource(name, (world) => new ScriptRunner(world, component, hooks), {
    transient: true,
  });
  const common = { name, when: [component], write: { runner } };
  defineSystem({
    ...common,
    phase: 'prepare',
    run: (data) => data.runner.sync(),
    dispose: (data) => data.runner.dispose(),
  });
  defineSystem({
    ...common,
    read: { input: Input },
    run: (data) => data.runner.tick(data.input.events),
  });
  defineSystem({ ...common, phase: 'frame', run: (data) => data.runner.frame() });
}

/**
 * Declares a component, and gives every entity tag its attributes and properties. It is stored as an
 * object for each entity, and may have hooks; or, with `storage: 'columns'`, as an array for each
 * field, for a system to run through.
 */
export function defineComponent<F extends Fields>(
  options: ComponentOptions<F> & { storage: 'columns' },
): ColumnComponent<F>;
export function defineComponent<F extends Fields, State = undefined>(
  options: ComponentOptions<F> & { storage?: 'objects' } & ComponentHooks<
      StoredOf<NoInfer<F>>,
      State
    >,
): Component<F, Storage<StoredOf<F>>>;
export function defineComponent(
  options: ComponentOptions<Fields> & { storage?: 'objects' | 'columns' } & AnyHooks,
): Component {
  const { start, fixedUpdate, update, input, stop } = options;
  const hasHooks = (start ?? fixedUpdate ?? update ?? input ?? stop) !== undefined;
  if (hasHooks && options.storage === 'columns') {
    throw new TypeError(`Cannot declare "${options.name}": columns are for systems, not hooks.`);
  }
  const component = declareComponent(options as ComponentOptions<Fields>);
  defineFeature({ name: component.name, components: [component] });
  if (hasHooks) defineHookSystems(component, options);
  return component;
}
