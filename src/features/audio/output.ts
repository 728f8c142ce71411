import type { GameAudio } from './game-audio.ts';
import { MusicPlayer } from './music-player.ts';
import { Fader } from './ramp.ts';

/** Browsers differ on which of these allows sound. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

interface Mixer {
  readonly context: AudioContext;
  readonly master: Fader;
  readonly music: Fader;
  readonly effects: Fader;
  readonly musicPlayer: MusicPlayer;
}

/** A game's audio context and volumes. It runs from the first gesture, while the game is seen. */
export class Output {
  /** Each is called when sound first becomes possible. */
  readonly onOpen = new Set<() => void>();
  readonly #audio: GameAudio;
  readonly #listening = new AbortController();
  readonly #visibility: IntersectionObserver;
  #mixer: Mixer | undefined;
  #inView = true;

  constructor(audio: GameAudio) {
    const { element } = audio.host;
    const options = { signal: this.#listening.signal, capture: true, passive: true };
    this.#audio = audio;
    for (const type of [...GESTURES, 'visibilitychange']) {
      element.ownerDocument.addEventListener(type, this.#wakeOrSleep, options);
    }
    this.#visibility = new IntersectionObserver((entries) => {
      this.#inView = entries[entries.length - 1].isIntersecting;
      this.#wakeOrSleep();
    });
    this.#visibility.observe(element);
    this.#wakeOrSleep();
  }

  /** Where sound effects go, once the browser allows sound. */
  get effects(): AudioNode | undefined {
    return this.#mixer?.effects.node;
  }

  update(): void {
    if (!this.#mixer) return;
    const { volume, muted } = this.#audio.host;
    const { master, music, effects, musicPlayer } = this.#mixer;
    master.follow(muted.on ? 0 : volume.master);
    music.follow(volume.music);
    effects.follow(volume.effects);
    musicPlayer.update();
  }

  dispose(): void {
    this.#listening.abort();
    this.#visibility.disconnect();
    void this.#mixer?.context.close().catch(() => undefined);
    this.#mixer = undefined;
  }

  readonly #wakeOrSleep = (): void => {
    const { host } = this.#audio;
    const isAwake = !host.element.ownerDocument.hidden && (this.#inView || !host.sleeps());
    // A context that is made before any gesture makes the console complain.
    if (!this.#mixer && isAwake && (navigator.userActivation?.hasBeenActive ?? true)) this.#open();
    const context = this.#mixer?.context;
    if (!context || isAwake === (context.state === 'running')) return;
    // If the browser refuses, as during a phone call, the next gesture tries again.
    (isAwake ? context.resume() : context.suspend()).catch(() => undefined);
  };

  #open(): void {
    const { volume, muted } = this.#audio.host;
    const context = new AudioContext();
    context.addEventListener('statechange', this.#wakeOrSleep, { signal: this.#listening.signal });
    const master = new Fader(context.destination, muted.on ? 0 : volume.master);
    const music = new Fader(master.node, volume.music);
    const effects = new Fader(master.node, volume.effects);
    this.#mixer = {
      context,
      master,
      music,
      effects,
      musicPlayer: new MusicPlayer(this.#audio, music.node),
    };
    this.update();
    for (const listener of this.onOpen) listener();
  }
}

export function outputOf(audio: GameAudio): Output {
  return (audio.output ??= new Output(audio));
}
