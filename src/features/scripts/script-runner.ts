import {
  type Component,
  Diagnostics,
  type Entity,
  HookContext,
  messageOf,
  Time,
} from '../../core.ts';
import { Removed, type Storage, type World } from '../../ecs/index.ts';
import { Input } from '../input/components.ts';
import type { ComponentHooks, InputView, Script } from './hooks.ts';

type Values = Record<string, unknown>;
type Hooks = ComponentHooks<Values, unknown>;

interface Running {
  readonly script: Script<Values> & { fields: Values };
  state: unknown;
  started: boolean;
  /** Set when `start` has thrown, since the other hooks would lack their state. */
  broken: boolean;
  reported: Set<string> | undefined;
}

/** Runs one component's hooks for each entity of one scene that has it. */
export class ScriptRunner {
  readonly #world: World;
  readonly #name: string;
  readonly #hooks: Hooks;
  readonly #storage: Storage<Values>;
  readonly #changes;
  readonly #byIndex = new Map<number, Running>();
  /** In the order in which the entities came. */
  #running: Running[] = [];

  constructor(world: World, component: Component, hooks: Hooks) {
    this.#world = world;
    this.#name = component.name;
    this.#hooks = hooks;
    this.#storage = world.storage(component);
    this.#changes = this.#storage.changes();
  }

  /** Takes in the entities that have gained or lost the component. */
  sync(): void {
    const { count, indices, kinds } = this.#changes.read();
    let stopped: Set<Running> | undefined;
    for (let i = 0; i < count; i++) {
      const index = indices[i];
      const before = this.#byIndex.get(index);
      if (before && kinds[i] & Removed) {
        this.#byIndex.delete(index);
        (stopped ??= new Set()).add(before);
      }
      const fields = this.#storage.getByIndex(index);
      if (!fields) continue;
      (this.#byIndex.get(index) ?? this.#add(index, fields)).script.fields = fields;
    }
    if (stopped) this.#drop(stopped);
  }

  tick(events: InputView['events']): void {
    this.sync();
    for (let i = 0; i < this.#running.length; i++) {
      const running = this.#running[i];
      for (let e = 0; e < events.length; e++) this.#run(running, 'input', events[e]);
      this.#run(running, 'fixedUpdate');
    }
  }

  frame(): void {
    for (let i = 0; i < this.#running.length; i++) this.#run(this.#running[i], 'update');
  }

  dispose(): void {
    for (const running of this.#running.splice(0)) this.#stop(running);
  }

  #add(index: number, fields: Values): Running {
    const { resources } = this.#world;
    const { game, scene } = resources.get(HookContext);
    const entity: Entity = this.#world.entityAt(index);
    const [time, input] = [resources.get(Time), resources.get(Input)];
    const script = { entity, element: scene.elementOf(entity), fields, time, input, game, scene };
    const running = {
      script,
      state: undefined,
      started: false,
      broken: false,
      reported: undefined,
    };
    this.#byIndex.set(index, running);
    this.#running.push(running);
    return running;
  }

  #drop(stopped: ReadonlySet<Running>): void {
    this.#running = this.#running.filter((running) => !stopped.has(running));
    for (const running of stopped) this.#stop(running);
  }

  #run(running: Running, hook: 'input' | 'fixedUpdate' | 'update', event?: unknown): void {
    // An earlier hook of this tick may have taken the component away.
    if (!this.#storage.contains(running.script.entity)) return;
    if (!running.started) {
      running.started = true;
      running.broken = !this.#call(running, 'start');
    }
    if (!running.broken) this.#call(running, hook, event);
  }

  #stop(running: Running): void {
    if (running.started && !running.broken) this.#call(running, 'stop');
  }

  #call(running: Running, hook: keyof Hooks, event?: unknown): boolean {
    const hooks = this.#hooks;
    const { script, state } = running;
    try {
      if (hook === 'start') running.state = hooks.start?.(script);
      else if (hook === 'input') hooks.input?.(script, event as InputView['events'][number], state);
      else hooks[hook]?.(script, state);
      return true;
    } catch (error) {
      if (running.reported?.has(hook)) return false;
      (running.reported ??= new Set()).add(hook);
      const message = `The ${hook} hook of "${this.#name}" failed: ${messageOf(error)}`;
      this.#world.resources
        .get(Diagnostics)
        .error({ code: 'script-failed', message }, script.entity);
      return false;
    }
  }
}
