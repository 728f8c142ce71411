import type { GameStats } from '../src/runtime/game.ts';
import { kebabCase } from '../src/schema/text.ts';
import { adoptReflectedProperties, defineReflectedProperties } from './reflected-properties.ts';
import { announce } from './world/announce.ts';
import { Box } from './world/box.ts';
import type { Session } from './world/session.ts';
import { worldFields, type WorldSettings } from './world/settings.ts';

// Importing the package on a server must not throw.
const Base = (globalThis.HTMLElement ?? Object) as new () => HTMLElement & WorldSettings;

/** One stay of a world in a document. */
class Stay {
  readonly ready: Promise<void>;
  resolve = (): void => undefined;
  reject = (_: Error): void => undefined;
  /** Set once the world has been told to start. */
  starting: Promise<void> | undefined;
  session: Session | undefined;

  constructor() {
    this.ready = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    // Most pages never look at `ready`, and the world shows its failure itself.
    this.ready.catch(() => undefined);
  }
}

/** `<game-world>`: a game in a box. It loads the engine when it is about to be seen. */
export class GameWorld extends Base {
  static readonly observedAttributes = Object.keys(worldFields).map(kebabCase);

  readonly #box = new Box(this);
  #stay = new Stay();
  #nearViewport: IntersectionObserver | undefined;

  /** Resolves once the scene has loaded and its first frame is drawn. Rejects if it cannot be. */
  get ready(): Promise<void> {
    return this.#stay.ready;
  }

  get stats(): GameStats {
    const idle = { entities: 0, gpuBytes: 0, drawCalls: 0, triangles: 0, frames: 0 };
    return this.#stay.session?.stats ?? { backend: 'none', ...idle };
  }

  /** Runs that many ticks of 1/60 s, then draws one frame. Does nothing before `ready`. */
  step(ticks = 1): void {
    if (!Number.isInteger(ticks) || ticks < 0) {
      throw new RangeError(`step() takes a whole number of ticks from 0 up, not ${ticks}.`);
    }
    this.#stay.session?.step(ticks);
  }

  /** Resolves when pending markup changes, loads and submitted GPU work are done. */
  async settled(): Promise<void> {
    const stay = this.#stay;
    if (stay.starting) await stay.ready.catch(() => undefined);
    await stay.session?.settled();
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
  attributeChangedCallback(): void {
    if (!this.isConnected) return;
    const { session, starting } = this.#stay;
    this.#box.setLabel(this.label);
    if (session) return session.applySettings();
    this.#box.showPoster(this.poster);
    if (starting) return;
    if (this.manual || this.loading === 'eager') return this.#start();
    this.#nearViewport ??= new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
      { rootMargin: '300px' },
    );
    this.#nearViewport.observe(this);
  }

  #start(): void {
    const stay = this.#stay;
    this.#nearViewport?.disconnect();
    const fail = (message: string): void => {
      this.#box.showFailure(message);
      announce('error', { code: 'cannot-start', message, element: this });
      stay.reject(new Error(message));
    };
    stay.starting ??= import('./world/session.ts')
      .then(({ Session }) => {
        if (stay !== this.#stay) return;
        stay.session = new Session(this, this.#box, { onReady: stay.resolve, onFailure: fail });
        return stay.session.start();
      })
      .catch((error: unknown) => fail(`This game could not start. ${String(error)}`));
  }

  #end(): void {
    const stay = this.#stay;
    this.#nearViewport?.disconnect();
    if (!stay.starting) return;
    this.#stay = new Stay();
    stay.session?.dispose();
    stay.reject(new DOMException('The world was removed before it was ready.', 'AbortError'));
    this.#box.showFailure('');
  }
}

defineReflectedProperties(GameWorld.prototype, worldFields);
