import '../tags/define-tags.ts';
import { adoptRequests, type EarlyRequests } from '../../src/assets/early-requests.ts';
import { Input } from '../../src/features/input/components.ts';
import type { Caster } from '../../src/features/physics/cast-types.ts';
import { Casts } from '../../src/features/physics/components.ts';
import { problemOf, Reporter } from '../../src/game/markup/reporter.ts';
import { spawn, type SpawnAttributes } from '../../src/game/prefabs/spawn.ts';
import type { Saves } from '../../src/game/saves/saves.ts';
import type { SceneDirector } from '../../src/game/scenes/scene-director.ts';
import type { Switcher } from '../../src/game/scenes/switcher.ts';
import { GameServices } from '../../src/game/services.ts';
import type { GameEntity } from '../../src/runtime/elements.ts';
import type { Variables } from '../../src/runtime/game-scope.ts';
import { Game, type GameStats } from '../../src/runtime/game.ts';
import type { Progress } from '../../src/runtime/loading.ts';
import { Resolution, ResolutionGovernor } from '../../src/runtime/resolution.ts';
import { InspectorLoader } from '../inspector/loader.ts';
import { DomPage } from '../markup/dom-page.ts';
import { MarkupTree } from '../markup/markup-tree.ts';
import { readAttributes } from '../markup/parse-field.ts';
import type { StartedWorld } from '../markup/started-world.ts';
import { worldFields, type WorldSettings } from '../markup/world-fields.ts';
import { WorldUi } from '../ui/world-ui.ts';
import type { Box } from './box.ts';
import { Controls } from './controls.ts';
import { FarWatch } from './far-watch.ts';
import { FrameLoop } from './frame-loop.ts';
import { onPageLeave } from './page-leave.ts';
import { pageScripts } from './page-scripts.ts';
import { Picking } from './picking.ts';
import { ReducedMotion } from './reduced-motion.ts';
import { WorldSound } from './sound.ts';

export interface SessionHost {
  readonly vars: Variables;
  readonly requests: EarlyRequests;
  onReady(): void;
  onFailure(message: string): void;
}

/** Joins a started `<game-world>` to its game: markup, input, frames and UI. */
export class Session implements StartedWorld {
  readonly element: GameElements.WorldElement;
  readonly box: Box;
  readonly screen: HTMLElement;
  readonly reporter: Reporter;
  readonly game: Game;
  readonly director: SceneDirector;
  readonly switcher: Switcher;
  readonly sound: WorldSound;
  readonly saves: Saves;
  readonly #host: SessionHost;
  readonly #services: GameServices;
  readonly #tree: MarkupTree;
  readonly #controls: Controls;
  readonly #ui: WorldUi;
  readonly #picking: Picking;
  readonly #loop: FrameLoop;
  readonly #farWatch: FarWatch;
  readonly #governor = new ResolutionGovernor();
  readonly #reducedMotion = new ReducedMotion();
  readonly #inspector = new InspectorLoader(this);
  readonly #stopWatchingPage = onPageLeave(() => this.saves.autosave());
  readonly #resizes = new ResizeObserver(() => this.#onResize());
  #settings: WorldSettings | undefined;
  #state: 'loading' | 'running' | 'failed' | 'ended' = 'loading';
  #progress = 0;
  #isPlaying = false;

  constructor(element: GameElements.WorldElement, box: Box, host: SessionHost) {
    adoptRequests(host.requests);
    const page = new DomPage(element);
    const reporter = new Reporter(page);
    const game: Game = new Game({
      element,
      flush: () => this.#tree.flush(),
      vars: host.vars,
      diagnostics: {
        warn: (problem) => reporter.report('warning', problem),
        error: (problem) => reporter.report('error', problem),
      },
      goto: (name, options) => this.switcher.goto(name, options),
      beforeTick: () => {
        this.#controls.poll();
        input.beginTick();
        const { events } = input.actions;
        for (let i = 0; i < events.length; i++) reporter.emit('action', element, events[i]);
      },
      afterTick: () => {
        reporter.deliver();
        this.#tree.afterTick();
        reporter.deliver();
        this.saves.afterTick();
      },
      measure: () => {
        const { scale, maxPixelRatio } = game.scope.resources.get(Resolution);
        const adapted = this.#settings?.manual ? 1 : this.#governor.scale;
        return box.measure(scale ?? adapted, maxPixelRatio);
      },
      showCanvases: (canvases) => box.showCanvases(canvases),
      onProgress: (progress) => this.#onProgress(progress),
      onFailure: (message) => this.#fail(message),
    });
    const input = game.scope.resources.get(Input);
    this.element = element;
    this.box = box;
    this.reporter = reporter;
    this.game = game;
    this.#host = host;
    this.screen = box.screen;
    this.#services = new GameServices(page, game, reporter, {
      fade: async (...fade) => {
        if (this.isRunning && !this.#settings?.manual) await this.#ui.overlay.fade(...fade);
      },
      onTransition: (scene, seconds) => this.sound.onTransition(scene, seconds),
    });
    ({ director: this.director, switcher: this.switcher, saves: this.saves } = this.#services);
    this.sound = new WorldSound(this);
    this.#tree = new MarkupTree(element, this.#services);
    this.#loop = new FrameLoop(element, (seconds) => this.#onFrame(seconds));
    this.#farWatch = new FarWatch(element, (isFar) => this.#onFarChange(isFar));
    this.#controls = new Controls(element, box.screen, input, {
      onChange: () => this.#updateUi(),
      onClick: () => this.#ui.release(),
    });
    this.#ui = new WorldUi(this, this.#controls, this.sound);
    this.#picking = new Picking(box.screen, game, reporter);
    this.#resizes.observe(box.screen);
  }

  get stats(): GameStats {
    if (!this.#isPlaying) this.#tree.flush();
    return this.game.stats;
  }

  get casts(): Caster | undefined {
    return this.director.current?.binding?.runtime.world.resources.get(Casts);
  }

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  async start(): Promise<void> {
    this.applySettings();
    await pageScripts(this.element.ownerDocument);
    await this.game.load();
    if (this.#state !== 'loading') return;
    this.#checkFirstScene();
    await this.saves.resume();
    this.game.screen.draw(false);
    await Promise.all([this.game.idle(), this.#ui.loaded]);
    if (this.#state !== 'loading') return;
    this.#state = 'running';
    this.applySettings();
    this.reporter.deliver();
    this.#host.onReady();
  }

  applySettings(): void {
    const before = this.#settings;
    const settings = (this.#settings = readAttributes(this.element, worldFields, this.reporter));
    const { renderer, toneMapping, exposure, antialias, manual, poster } = settings;
    const { screen } = this.game;
    const output = { toneMapping, exposure, antialias };
    if (JSON.stringify(output) !== JSON.stringify(screen.output)) screen.output = output;
    if (!before) this.director.wanted = settings.scene;
    if (renderer !== before?.renderer) {
      screen.setRenderer(renderer);
      if (this.#state === 'failed') this.#retry();
    }
    const { isRunning } = this;
    this.box.showPoster(isRunning && renderer !== 'none' && !screen.isResting ? '' : poster);
    this.box.showHuds(isRunning);
    this.#inspector.show(isRunning && settings.inspector);
    this.#loop.enabled = isRunning && !manual;
    this.#updateUi();
  }

  /** Follows the `scene` attribute. A failure has been reported as an event. */
  showScene(name: string): void {
    if (name === this.director.wanted && !this.switcher.busy) return;
    this.switcher.goto(name).catch(() => undefined);
  }

  spawn(name: string, attributes?: SpawnAttributes, parent?: Element): GameEntity {
    this.#tree.flush();
    const instance = spawn(this.#services, name, attributes, parent);
    this.#tree.flush();
    return instance as GameEntity;
  }

  step(ticks: number): void {
    if (this.#isPlaying) throw new Error('step() cannot be called while a tick is running.');
    if (this.isRunning) this.#play(ticks);
  }

  async settled(): Promise<void> {
    const { game, switcher } = this;
    await this.#picking.settled;
    for (await game.load(); switcher.busy || game.background.busy; await game.load()) {
      await (switcher.busy ? switcher.settled() : game.background.next());
    }
    if (this.isRunning && !this.#settings?.manual) game.screen.draw(true);
    await Promise.all([game.idle(), this.#ui.loaded]);
    this.reporter.deliver();
  }

  dispose(): void {
    if (this.isRunning) this.saves.autosave();
    this.#state = 'ended';
    this.#inspector.show(false);
    this.#stopWatchingPage();
    this.#resizes.disconnect();
    this.#loop.dispose();
    this.#controls.dispose();
    this.#farWatch.dispose();
    this.#ui.dispose();
    this.#picking.dispose();
    this.switcher.cancel();
    this.#tree.dispose();
    this.director.dispose();
    this.sound.dispose();
    this.game.dispose();
    this.box.showHuds(false);
  }

  /** Runs whole ticks, or else lets `seconds` of real time pass. */
  #play(ticks: number, seconds?: number): void {
    this.#isPlaying = true;
    try {
      if (seconds === undefined) this.game.step(ticks);
      else this.game.advance(seconds);
    } finally {
      this.#isPlaying = false;
    }
    this.#ui.update();
    this.#picking.update(seconds);
    this.reporter.deliver();
  }

  #onFrame(seconds: number): void {
    const { screen } = this.game;
    const before = screen.frames;
    this.#play(0, seconds);
    const drew = screen.frames > before;
    this.#governor.observe(seconds, drew);
    if (this.#reducedMotion.observe(drew, this.#controls.active)) this.#ui.hold();
  }

  /** Many embeds would exhaust a phone, so one that is far away gives up its GPU memory. */
  #onFarChange(isFar: boolean): void {
    const { screen } = this.game;
    if (!this.isRunning || !this.#settings || isFar === screen.isResting) return;
    if (!isFar) screen.setRenderer(this.#settings.renderer);
    else if (!this.#settings.manual) screen.rest();
    // The poster stands in until the picture is back.
    void screen.layers[0].opened?.then(() => this.isRunning && this.applySettings());
  }

  #checkFirstScene(): void {
    try {
      this.director.find(this.director.wanted);
    } catch (error) {
      this.reporter.report('warning', problemOf(error));
    }
  }

  /** Without this, a manual world would show its last frame stretched. */
  #onResize(): void {
    const { screen } = this.game;
    if (!this.isRunning || !this.element.isConnected) return;
    screen.update();
    if (!screen.layers[0].hasResized) return;
    this.game.refresh();
    screen.draw(true);
  }

  #onProgress(progress: Progress): void {
    if (this.#state === 'ended') return;
    this.#progress = Math.max(progress.progress, this.#state === 'loading' ? this.#progress : 0);
    this.#updateUi();
    this.reporter.emit('progress', undefined, progress);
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
    this.box.showFailure('');
    void this.start();
  }

  #updateUi(): void {
    if (this.#state === 'ended') return;
    const state = this.#settings?.manual ? undefined : this.#state;
    const isLoading = state === 'loading' || (state && this.switcher.busy && this.#progress < 1);
    this.#ui.enabled = state === 'running';
    this.#ui.showProgress(isLoading ? this.#progress : undefined);
    this.#ui.update();
  }
}
