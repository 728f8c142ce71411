import { Input, PlayerHold } from '../../src/features/input/components.ts';
import type { InputState } from '../../src/features/input/input-state.ts';
import { anyPlayer, type Settings } from '../../src/features/player/components.ts';
import type { SceneRuntime } from '../../src/runtime/scene-runtime.ts';
import { messageOf } from '../../src/schema/text.ts';
import type { StartedWorld } from '../markup/started-world.ts';
import { Overlay } from './overlay.ts';
import type { ButtonName, ButtonStates, PlayUi } from './play-ui.ts';
import { Ui, type UiSettings } from './settings.ts';
import type { TouchControls } from './touch-controls.ts';
import { Watch } from './watch.ts';

/** How the visitor is steering. */
interface Controls {
  /** Whether there is a player to steer. */
  steers: boolean;
  readonly active: boolean;
  readonly isLocked: boolean;
  readonly isTouched: boolean;
}

interface Sound {
  readonly exists: boolean;
  readonly muted: boolean;
  toggleMute(): void;
}

/** Decides which of the built-in UI shows, and downloads its code when it first does. */
export class WorldUi {
  readonly overlay: Overlay;
  /** False before the first frame, and in a manual world. */
  enabled = false;
  /** Resolves when the code that has been asked for is there. */
  loaded: Promise<unknown> | undefined;
  readonly #world: StartedWorld;
  readonly #controls: Controls;
  readonly #sound: Sound;
  readonly #input: InputState;
  readonly #labels: UiSettings;
  readonly #watch = new Watch();
  readonly #buttons: ButtonStates = { pause: undefined, mute: undefined, fullScreen: undefined };
  #code: typeof import('./widgets.ts') | undefined;
  #playUi: PlayUi | undefined;
  #touch: TouchControls | undefined;
  /** The visitor has paused the game, or their wish for less motion has. */
  #isHeld = false;
  #hasBeenHeld = false;

  constructor(world: StartedWorld, controls: Controls, sound: Sound) {
    const { resources } = world.game.scope;
    this.#world = world;
    this.#controls = controls;
    this.#sound = sound;
    this.#input = resources.get(Input);
    this.#labels = resources.get(Ui);
    this.overlay = new Overlay(world.screen);
  }

  showProgress(progress: number | undefined): void {
    this.overlay.showProgress(progress, this.#labels.loading);
    // Side by side with the scene's own files.
    if (progress !== undefined && (this.#player || this.#sound.exists)) this.#load();
  }

  /** Pauses until the visitor clicks the picture or the pause button. */
  hold(): void {
    this.#world.game.paused = this.#isHeld = this.#hasBeenHeld = true;
  }

  /** The visitor has clicked the picture. */
  release(): void {
    if (this.#isHeld) this.#world.game.paused = this.#isHeld = false;
  }

  /** Cheap enough for every frame: it draws only after a change. */
  update(): void {
    const { element, game } = this.#world;
    const controls = this.#controls;
    const buttons = this.#buttons;
    const watch = this.#watch;
    const present = this.#player;
    const player = present && this.#isSteered ? present : undefined;
    controls.steers = player !== undefined;
    this.#isHeld &&= game.paused;
    const shows = this.enabled && this.#labels.shows;
    const isGame = present !== undefined || this.#sound.exists;
    // A locked pointer cannot reach them.
    const hasButtons = shows && !controls.isLocked;
    const canFill = isGame && element.ownerDocument.fullscreenEnabled;
    buttons.pause = hasButtons && (isGame || this.#hasBeenHeld) ? game.paused : undefined;
    buttons.mute = hasButtons && this.#sound.exists ? this.#sound.muted : undefined;
    buttons.fullScreen = hasButtons && canFill ? this.#isFullScreen : undefined;
    const prompts = shows && !controls.active && player !== undefined;
    const touches = this.enabled && controls.active && controls.isTouched && player !== undefined;

    watch.begin().see(prompts).see(touches).see(player).see(player?.mode).see(this.#code);
    watch.see(this.#input.actions.version).seeAll(buttons).seeAll(this.#labels);
    if (watch.hasChanged) this.#draw(prompts ? player : undefined, touches ? player : undefined);
  }

  dispose(): void {
    this.enabled = false;
    this.overlay.dispose();
    this.#playUi?.dispose();
    this.#touch?.dispose();
  }

  get #isFullScreen(): boolean {
    const { element } = this.#world;
    return (element.getRootNode() as Document | ShadowRoot).fullscreenElement === element;
  }

  get #scene(): SceneRuntime | undefined {
    return this.#world.director.current?.binding?.runtime;
  }

  get #player(): Settings | undefined {
    const scene = this.#scene;
    return scene && anyPlayer(scene.world);
  }

  get #isSteered(): boolean {
    const scene = this.#scene;
    return !!scene?.running && !scene.world.resources.get(PlayerHold).active;
  }

  #draw(prompted: Settings | undefined, touched: Settings | undefined): void {
    const { screen } = this.#world;
    const { bindings } = this.#input.actions;
    if (!touched) {
      this.#touch?.dispose();
      this.#touch = undefined;
    }
    if (!prompted && !touched && this.#buttons.pause === undefined && !this.#playUi) return;
    if (!this.#code) return this.#load();
    this.#playUi ??= new this.#code.PlayUi(screen, this.#labels, (name) => this.#press(name));
    this.#playUi.show(this.#buttons, prompted, bindings);
    if (!touched) return;
    (this.#touch ??= new this.#code.TouchControls(screen, this.#input)).show(bindings, touched);
  }

  #load(): void {
    this.loaded ??= import('./widgets.ts').then(
      (code) => {
        this.#code = code;
        if (this.enabled) this.update();
      },
      (error: unknown) => {
        const message = `Could not load the engine's buttons: ${messageOf(error)}`;
        this.#world.reporter.report('error', { code: 'feature-failed', message });
      },
    );
  }

  #press(name: ButtonName): void {
    const { element, game } = this.#world;
    if (name === 'mute') this.#sound.toggleMute();
    else if (name === 'fullScreen') {
      const change = this.#isFullScreen ? document.exitFullscreen() : element.requestFullscreen();
      // The browser may refuse, and then the button stays as it was.
      change.catch(() => undefined);
    } else if (game.paused) game.paused = false;
    else this.hold();
    this.update();
  }
}
