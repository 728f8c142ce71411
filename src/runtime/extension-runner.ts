import type { World } from '../ecs/index.ts';
import type { Registry } from '../schema/registry.ts';
import type { Extension, ExtensionHooks } from './define-extension.ts';
import { messageOf } from '../schema/text.ts';
import type { SceneDiagnostics } from './diagnostics.ts';

interface Running {
  readonly name: string;
  readonly hooks: ExtensionHooks<object, unknown>;
  readonly context: object;
  state: unknown;
  started: boolean;
}

/** Calls the hooks of the extensions of one game, or of one scene runtime. */
export class ExtensionRunner {
  readonly #registry: Registry<Extension>;
  readonly #world: World;
  readonly #context: object;
  readonly #diagnostics: SceneDiagnostics;
  readonly #running: Running[] = [];
  #seen = 0;

  constructor(
    registry: Registry<Extension>,
    world: World,
    context: object,
    diagnostics: SceneDiagnostics,
  ) {
    this.#registry = registry;
    this.#world = world;
    this.#context = context;
    this.#diagnostics = diagnostics;
  }

  /** Each of these first catches up with extensions that were defined since the last call. */
  init(): void {
    const { declarations } = this.#registry;
    while (this.#seen < declarations.length) {
      const extension = declarations[this.#seen++];
      const hooks = extension.hooks as Running['hooks'];
      if (!(hooks.init ?? hooks.start ?? hooks.update ?? hooks.stop)) continue;
      const context = { ...this.#context, settings: this.#world.resources.get(extension) };
      const running = { name: extension.name, hooks, context, state: undefined, started: false };
      if (this.#call(running, 'init')) this.#running.push(running);
    }
  }

  start(): void {
    this.init();
    for (let i = 0; i < this.#running.length; i++) {
      const running = this.#running[i];
      if (running.started) continue;
      running.started = true;
      this.#call(running, 'start');
    }
  }

  update(): void {
    this.start();
    for (let i = 0; i < this.#running.length; i++) this.#call(this.#running[i], 'update');
  }

  stop(): void {
    for (const running of this.#running.splice(0).reverse()) this.#call(running, 'stop');
  }

  #call(running: Running, hook: keyof Running['hooks']): boolean {
    try {
      const result = running.hooks[hook]?.(running.context, running.state);
      if (hook === 'init') running.state = result;
      return true;
    } catch (error) {
      const message = `The extension "${running.name}" failed in ${hook}: ${messageOf(error)}`;
      this.#diagnostics.error({ code: 'extension-failed', message });
      return false;
    }
  }
}
