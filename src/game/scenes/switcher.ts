import { storedValues } from '../../schema/declaration.ts';
import { problemOf } from '../markup/reporter.ts';
import type { ManagedScene } from './managed-scene.ts';
import type { SceneBinding } from './scene-binding.ts';
import type { EntryHooks, SceneDirector } from './scene-director.ts';
import { movePlayersTo } from './spawn-point.ts';
import { Transition } from './transition.ts';

/** How the game enters a scene. */
export interface GotoOptions {
  /** The id of the entity at which the scene's player starts. */
  readonly spawn?: string;
}

export interface SwitcherHost {
  /** Covers the picture with a CSS colour (1), or uncovers it (0). */
  fade(opacity: number, seconds: number, color?: string): Promise<void>;
  /** A fade to `scene` begins, or with no scene, the latest switch has failed. */
  onTransition(scene?: ManagedScene, seconds?: number): void;
  onSwitched(): void;
}

interface Request {
  target?: ManagedScene;
  /** Resolves when a later request replaces this one. */
  readonly replaced: Promise<void>;
  replace(): void;
}

/** Takes a game from one scene to the next: loads, fades out, switches, fades in. */
export class Switcher {
  readonly #director: SceneDirector;
  readonly #host: SwitcherHost;
  readonly #underWay = new Set<Promise<unknown>>();
  #latest: Request | undefined;

  constructor(director: SceneDirector, host: SwitcherHost) {
    this.#director = director;
    this.#host = host;
  }

  get busy(): boolean {
    return this.#underWay.size > 0;
  }

  /** Resolves when the switches that are now under way have ended, well or not. */
  settled(): Promise<unknown> {
    return Promise.allSettled(this.#underWay);
  }

  /** Resolves with true after the switch, or with false if a later call took its place. */
  goto(name: string, { spawn }: GotoOptions = {}): Promise<boolean> {
    const onLoaded = (binding: SceneBinding): void => {
      const id = spawn?.replace(/^#?/, '#');
      const point = id ? binding.resolve(id) : undefined;
      if (point) movePlayersTo(binding.world, point);
      else if (id) binding.warnOfMissing(`goto() was given the spawn point "${id}"`, id);
    };
    return this.enter(name, { onLoaded });
  }

  /** As `goto`. */
  enter(name: string, hooks: EntryHooks): Promise<boolean> {
    const done = this.#switch(name, hooks);
    const forget = (): void => void this.#underWay.delete(done);
    this.#underWay.add(done);
    done.then(forget, forget);
    return done;
  }

  cancel(): void {
    this.#latest?.replace();
    this.#latest = undefined;
  }

  async #switch(name: string, hooks: EntryHooks): Promise<boolean> {
    const director = this.#director;
    const { game, reporter } = director.context;
    this.cancel();
    let replace = (): void => undefined;
    const replaced = new Promise<void>((resolve) => (replace = resolve));
    const request: Request = (this.#latest = { replaced, replace });
    // The call may have come from inside a system.
    await Promise.resolve();
    const scene = await this.#load(name, request);
    if (!scene) return false;
    const { duration, color } = scene.link?.settings(Transition) ?? storedValues(Transition);
    if (this.#latest === request) {
      this.#host.onTransition(scene, duration);
      await this.#host.fade(1, duration / 2, Transition.fields.color.toValue(color));
    }
    if (this.#latest !== request) return this.#giveUp(scene);
    const from = director.current?.name ?? '';
    director.wanted = name;
    director.enter(scene, hooks);
    await game.load();
    game.screen.draw(true);
    this.#host.onSwitched();
    reporter.emit('scenechange', undefined, { from, to: scene.name });
    reporter.deliver();
    await this.#host.fade(0, duration / 2);
    return true;
  }

  async #load(name: string, request: Request): Promise<ManagedScene | undefined> {
    const { reporter, page } = this.#director.context;
    if (this.#latest !== request) return undefined;
    try {
      page.flush();
      const scene = (request.target = this.#director.find(name));
      reporter.emit('sceneloadstart', scene.link?.element, { name });
      await Promise.race([scene.prepare('assets'), request.replaced]);
      if (this.#latest !== request) return void this.#giveUp(scene);
      // Its tag may have gone meanwhile.
      page.flush();
      if (this.#director.find(name) !== scene) return await this.#load(name, request);
      reporter.emit('sceneload', scene.link?.element, { name });
      return scene;
    } catch (error) {
      const problem = problemOf(error);
      const element = request.target?.link?.element;
      request.target?.unloadUnlessKept();
      reporter.emit('sceneerror', element, { name, ...problem });
      reporter.report('error', problem, element);
      reporter.deliver();
      // A call that this one replaced may have faded the picture out.
      if (this.#latest === request) {
        void this.#host.fade(0, 0.2);
        this.#host.onTransition();
      }
      throw error;
    }
  }

  #giveUp(scene: ManagedScene): false {
    // The call that took over finds its scene a moment later, and it may be the same one.
    queueMicrotask(() => this.#latest?.target !== scene && scene.unloadUnlessKept());
    return false;
  }
}
