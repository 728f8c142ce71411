import type { EarlyRequests } from '../src/assets/early-requests.ts';
import type { CastHit, CastOptions, ShapeCastOptions } from '../src/features/physics/cast-types.ts';
import type { SpawnAttributes } from '../src/game/prefabs/spawn.ts';
import type { SaveData } from '../src/game/saves/format.ts';
import type { GotoOptions } from '../src/game/scenes/switcher.ts';
import type { GameEntity, PickedElement, PointerHit } from '../src/runtime/elements.ts';
import type { AssetManager } from '../src/runtime/game-assets.ts';
import type { Variables } from '../src/runtime/game-scope.ts';
import type { GameStats } from '../src/runtime/game.ts';
import { kebabCase } from '../src/schema/text.ts';
import type { VectorInput } from '../src/schema/types/vector.ts';
import { announce } from './markup/announce.ts';
import {
  adoptReflectedProperties,
  defineReflectedProperties,
} from './markup/reflected-properties.ts';
import { worldFields, type WorldSettings } from './markup/world-fields.ts';
import { Box } from './world/box.ts';
import { abandon, headStart } from './world/head-start.ts';
import type { Session } from './world/session.ts';
import type { MusicPlayer } from './world/sound.ts';

// Importing the package on a server must not throw.
const Base = (globalThis.HTMLElement ?? Object) as new () => PickedElement<Partial<PointerHit>> &
  Omit<WorldSettings, 'scene'>;

/** The life of a world from its insertion into a document until its removal. */
class Mount {
  readonly ready: Promise<void>;
  resolve = (): void => undefined;
  reject = (_: Error): void => undefined;
  readonly vars: Variables = {};
  readonly requests: EarlyRequests = new Map();
  /** Set once the world has been told to start. */
  starting: Promise<void> | undefined;
  session: Session | undefined;

  constructor() {
    this.ready = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    // This also handles a rejection: most pages never look, and the world shows its failure itself.
    const onSettled = (): void => abandon(this.requests);
    this.ready.then(onSettled, onSettled);
  }
}

/** `<game-world>`: a game in a box. It loads the engine when it is about to be seen. */
export class GameWorld extends Base {
  /** The attributes that it reacts to before the engine has loaded. */
  static readonly observedAttributes = [...Object.keys(worldFields).map(kebabCase), 'ui-start'];

  readonly #box = new Box(this);
  #mount = new Mount();
  #nearViewport: IntersectionObserver | undefined;

  /** Resolves once the scene has loaded and its first frame is drawn. Rejects if it cannot be. */
  get ready(): Promise<void> {
    return this.#mount.ready;
  }

  /** The back end in use, and counts of entities, frames, draws and GPU memory. */
  get stats(): GameStats {
    const idle = { entities: 0, gpuBytes: 0, drawCalls: 0, triangles: 0, frames: 0 };
    return this.#mount.session?.stats ?? { backend: 'none', ...idle };
  }

  /** The game's variables. They outlive scene switches. */
  get vars(): Variables {
    return this.#mount.vars;
  }

  /** While true, time stands still in the current scene. Overlays, HUDs and rules go on. */
  get paused(): boolean {
    return this.#mount.session?.game.paused ?? false;
  }

  set paused(paused: boolean) {
    this.#started('paused').game.paused = Boolean(paused);
  }

  /** The game's asset manager, once the world has started. */
  get assets(): AssetManager | undefined {
    return this.#mount.session?.game.assets;
  }

  /** The game's music player, once the world has started. */
  get music(): MusicPlayer | undefined {
    return this.#mount.session?.sound.music;
  }

  /** The name of the current scene. Assigning one switches to it. */
  get scene(): string {
    return this.#mount.session?.director.current?.name ?? this.getAttribute('scene') ?? '';
  }

  set scene(name: string) {
    this.setAttribute('scene', name ?? '');
  }

  /**
   * Loads a scene while the game goes on, and switches to it. Resolves with false if a later call
   * took its place, and rejects if the scene cannot be loaded.
   */
  async goto(name: string, options?: GotoOptions): Promise<boolean> {
    return (await this.#running()).switcher.goto(name, options);
  }

  /** Adds an instance of a prefab to the current scene, or to `parent`, until that scene ends. */
  spawn(name: string, attributes?: SpawnAttributes, parent?: Element): GameEntity {
    return this.#started('spawn()').spawn(name, attributes, parent);
  }

  /** The first body of the current scene along a ray, or null. */
  raycast(origin: VectorInput, direction: VectorInput, options?: CastOptions): CastHit | null {
    return this.#started('raycast()').casts?.raycast(origin, direction, options) ?? null;
  }

  /** The first body of the current scene that a moving shape would meet, or null. */
  shapecast(
    origin: VectorInput,
    direction: VectorInput,
    options?: ShapeCastOptions,
  ): CastHit | null {
    return this.#started('shapecast()').casts?.shapecast(origin, direction, options) ?? null;
  }

  /** The state of the game, as JSON data. With `autosave`, it is also stored. */
  save(): SaveData {
    return this.#started('save()').saves.save();
  }

  /**
   * Brings back a save, given as data or as JSON text, or with no argument the stored one. Rejects,
   * and leaves the game as it is, if the save or its scene cannot be read.
   */
  async restore(save?: SaveData | string): Promise<boolean> {
    return (await this.#running()).saves.restore(save);
  }

  /** Whether `autosave` has a stored game that can be restored. */
  get hasSave(): boolean {
    return this.#mount.session?.saves.hasStored ?? false;
  }

  /** Runs that many ticks of 1/60 s, then draws one frame. Does nothing before `ready`. */
  step(ticks = 1): void {
    if (!Number.isInteger(ticks) || ticks < 0) {
      throw new RangeError(`step() takes a whole number of ticks from 0 up, not ${ticks}.`);
    }
    this.#mount.session?.step(ticks);
  }

  /** Resolves when pending markup changes, loads and submitted GPU work are done. */
  async settled(): Promise<void> {
    const mount = this.#mount;
    if (mount.starting) await mount.ready.catch(() => undefined);
    await mount.session?.settled();
  }

  /** @internal */
  connectedCallback(): void {
    adoptReflectedProperties(this, worldFields);
    this.attributeChangedCallback();
  }

  /** @internal */
  disconnectedCallback(): void {
    // A world that is only being moved is back before this runs, and keeps its state.
    setTimeout(() => {
      if (!this.isConnected) this.#end();
    });
  }

  /** @internal */
  attributeChangedCallback(name?: string): void {
    if (!this.isConnected) return;
    const { session, starting } = this.#mount;
    this.#box.setLabel(this.label);
    if (name === 'scene') session?.showScene(this.getAttribute(name) ?? '');
    if (session) return session.applySettings();
    this.#box.showPoster(this.poster);
    if (starting) return;
    if (this.loading === 'click') {
      this.#nearViewport?.disconnect();
      return this.#box.showStartButton(this.getAttribute('ui-start') || 'Play', () =>
        this.#start(),
      );
    }
    this.#box.showStartButton('');
    if (this.manual || this.loading === 'eager') return this.#start();
    this.#nearViewport ??= new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
      { rootMargin: '300px' },
    );
    this.#nearViewport.observe(this);
  }

  #started(method: string): Session {
    const { session } = this.#mount;
    if (!session) throw new Error(`${method} needs a started world: await world.ready first.`);
    return session;
  }

  /** Starts a world that is still waiting to be seen. */
  async #running(): Promise<Session> {
    const mount = this.#mount;
    if (this.isConnected) this.#start();
    if (!mount.session?.isRunning) await mount.ready;
    if (!mount.session?.isRunning) throw new Error('The world is not running.');
    return mount.session;
  }

  #start(): void {
    const mount = this.#mount;
    this.#nearViewport?.disconnect();
    this.#box.showStartButton('');
    const fail = (message: string): void => {
      this.#box.showFailure(message);
      announce('error', { code: 'cannot-start', message, element: this });
      mount.reject(new Error(message));
    };
    if (mount.starting) return;
    mount.starting = import('./world/session.ts')
      .then(({ Session }) => {
        if (mount !== this.#mount) return;
        mount.session = new Session(this as GameWorld as GameElements.WorldElement, this.#box, {
          vars: mount.vars,
          requests: mount.requests,
          onReady: mount.resolve,
          onFailure: fail,
        });
        return mount.session.start();
      })
      .catch((error: unknown) => fail(`This game could not start. ${String(error)}`));
    headStart(this, mount.requests);
  }

  #end(): void {
    const mount = this.#mount;
    this.#nearViewport?.disconnect();
    if (!mount.starting) return;
    this.#mount = new Mount();
    mount.session?.dispose();
    mount.reject(new DOMException('The world was removed before it was ready.', 'AbortError'));
    this.#box.showFailure('');
  }
}

defineReflectedProperties(GameWorld.prototype, worldFields);
