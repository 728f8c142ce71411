import '../define-tags.ts';
import { Input } from '../../src/features/input/components.ts';
import type { InputState } from '../../src/features/input/input-state.ts';
import { Game, type GameStats } from '../../src/runtime/game.ts';
import { describeRejection, readField, Rejection } from '../../src/schema/field.ts';
import { kebabCase } from '../../src/schema/text.ts';
import { MarkupTree } from '../markup/markup-tree.ts';
import { warnOfMisspelling } from '../markup/misspellings.ts';
import type { Box } from './box.ts';
import { Controls } from './controls.ts';
import { FrameLoop } from './frame-loop.ts';
import { Overlay } from './overlay.ts';
import { Reporter } from './reporter.ts';
import { worldFields, type WorldSettings } from './settings.ts';

/** Denser screens cost far more to fill than they add to the picture. */
const MAX_PIXEL_RATIO = 2;

type WorldElement = HTMLElement & WorldSettings;

export interface SessionHost {
  onReady(): void;
  onFailure(message: string): void;
}

/** Joins a started `<game-world>` to its game: markup, input, frames and UI. */
export class Session {
  readonly #world: WorldElement;
  readonly #box: Box;
  readonly #host: SessionHost;
  readonly #reporter: Reporter;
  readonly #game: Game;
  readonly #tree: MarkupTree;
  readonly #controls: Controls;
  readonly #overlay: Overlay;
  readonly #loop: FrameLoop;
  readonly #resizes = new ResizeObserver(() => this.#onResize());
  readonly #size = { width: 1, height: 1 };
  #renderer: WorldSettings['renderer'] | undefined;
  #state: 'loading' | 'running' | 'failed' | 'ended' = 'loading';
  #progress = 0;
  #prompting = false;
  #isBusy = false;

  constructor(world: WorldElement, box: Box, host: SessionHost) {
    this.#world = world;
    this.#box = box;
    this.#host = host;
    const reporter = (this.#reporter = new Reporter(world));
    this.#game = new Game({
      diagnostics: {
        warn: (problem) => reporter.report('warning', problem),
        error: (problem) => reporter.report('error', problem),
      },
      flush: () => this.#tree.flush(),
      measure: () => this.#measure(),
      showCanvas: (canvas) => box.showCanvas(canvas),
      onProgress: (loaded, total) => this.#onProgress(loaded, total),
      onFailure: (message) => this.#fail(message),
    });
    this.#tree = new MarkupTree(world, this.#game, reporter);
    this.#overlay = new Overlay(box.screen);
    this.#loop = new FrameLoop(world, (seconds) => this.#onFrame(seconds));
    this.#controls = new Controls(world, box.screen, {
      input: () => this.#input,
      onActiveChange: () => queueMicrotask(() => this.#updateOverlay()),
    });
    this.#resizes.observe(box.screen);
  }

  get stats(): GameStats {
    if (!this.#isBusy) this.#tree.flush();
    return this.#game.stats;
  }

  get #input(): InputState | undefined {
    return this.#game.scene?.world.resources.get(Input);
  }

  async start(): Promise<void> {
    this.applySettings();
    const names = Object.keys(worldFields).map(kebabCase);
    for (const name of this.#world.getAttributeNames()) {
      warnOfMisspelling(this.#world, name, names, this.#reporter);
    }
    await documentParsed(this.#world.ownerDocument);
    await this.#game.load();
    if (this.#state !== 'loading') return;
    this.#game.draw();
    await this.#game.idle();
    if (this.#state !== 'loading') return;
    this.#state = 'running';
    this.applySettings();
    this.#reporter.deliver();
    this.#host.onReady();
  }

  applySettings(): void {
    const { renderer, toneMapping, exposure, antialias, manual, poster } = this.#world;
    this.#warnOfBadSettings();
    this.#game.setOutput({ toneMapping, exposure, antialias });
    if (renderer !== this.#renderer) {
      this.#renderer = renderer;
      this.#game.setRenderer(renderer);
      if (this.#state === 'failed') this.#retry();
    }
    this.#box.showPoster(this.#state === 'running' && renderer !== 'none' ? '' : poster);
    this.#loop.enabled = this.#state === 'running' && !manual;
    this.#updateOverlay();
  }

  step(ticks: number): void {
    if (this.#state !== 'running') return;
    if (this.#isBusy) throw new Error('step() cannot be called from inside a system.');
    this.#isBusy = true;
    try {
      this.#game.step(ticks);
    } finally {
      this.#isBusy = false;
    }
    this.#reporter.deliver();
  }

  async settled(): Promise<void> {
    await this.#game.load();
    if (this.#state === 'running' && !this.#world.manual) this.#game.drawIfChanged();
    await this.#game.idle();
    this.#reporter.deliver();
  }

  dispose(): void {
    this.#state = 'ended';
    this.#resizes.disconnect();
    this.#loop.dispose();
    this.#controls.dispose();
    this.#overlay.dispose();
    this.#tree.dispose();
    this.#game.dispose();
  }

  #onFrame(seconds: number): void {
    this.#isBusy = true;
    try {
      this.#game.advance(seconds);
    } finally {
      this.#isBusy = false;
    }
    if (this.#prompting !== this.#wantsPrompt()) this.#updateOverlay();
  }

  #measure(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.#box.screen;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    this.#size.width = Math.max(1, Math.round(clientWidth * ratio));
    this.#size.height = Math.max(1, Math.round(clientHeight * ratio));
    return this.#size;
  }

  /** Without this, a manual world would show its last frame stretched. */
  #onResize(): void {
    if (this.#state === 'running' && this.#world.isConnected) this.#game.redrawIfResized();
  }

  #onProgress(loaded: number, total: number): void {
    if (this.#state === 'ended') return;
    // More work may come to light on the way, but the bar never goes back.
    this.#progress = Math.max(this.#progress, loaded / (total + 1));
    this.#updateOverlay();
    const detail = { loaded, total };
    this.#world.dispatchEvent(
      new CustomEvent('game-progress', { detail, bubbles: true, composed: true }),
    );
  }

  #fail(message: string): void {
    if (this.#state === 'ended') return;
    this.#state = 'failed';
    this.applySettings();
    this.#host.onFailure(message);
  }

  /** Another back end was asked for after one had failed. */
  #retry(): void {
    this.#state = 'loading';
    this.#box.showFailure('');
    void this.start();
  }

  #wantsPrompt(): boolean {
    return this.#input?.wantsPointerLock === true && !this.#controls.active;
  }

  #updateOverlay(): void {
    const state = this.#world.manual ? undefined : this.#state;
    this.#prompting = state === 'running' && this.#wantsPrompt();
    const progress = state === 'loading' ? this.#progress : undefined;
    this.#overlay.show({ progress, prompt: this.#prompting });
  }

  #warnOfBadSettings(): void {
    for (const [name, field] of Object.entries(worldFields)) {
      const attribute = kebabCase(name);
      const text = this.#world.getAttribute(attribute);
      const value = readField<unknown>(field, text);
      if (!(value instanceof Rejection)) continue;
      const message = describeRejection('<game-world>', { attribute, field }, text, value);
      this.#reporter.report('warning', { code: 'invalid-value', message });
    }
  }
}

/** With an async script, a world can start before the parser has reached its children. */
async function documentParsed(document: Document): Promise<void> {
  if (document.readyState !== 'loading') return;
  await new Promise((resolve) => {
    document.addEventListener('readystatechange', resolve, { once: true });
  });
}
