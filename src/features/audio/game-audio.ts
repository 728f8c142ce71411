// What a game should sound like. It comes with the engine, and knows nothing of Web Audio.
import { type Asset, type AssetManager, gameResource } from '../../core.ts';
import type { Output } from './output.ts';

/** In seconds, for a change of music that no transition or script gives a length. */
export const USUAL_FADE = 0.6;

export interface Cue {
  /** Empty for silence. */
  readonly src: string;
  readonly volume: number;
}

type SceneMusic = Cue & { readonly change: boolean };

export interface AudioHost {
  readonly element: HTMLElement;
  readonly assets: AssetManager;
  readonly volume: { readonly master: number; readonly music: number; readonly effects: number };
  readonly muted: { readonly on: boolean };
  /** Whether the world stands still when it is out of view. */
  sleeps(): boolean;
  /** Whether the current scene is disabled. */
  isFrozen(): boolean;
  onError(error: unknown): void;
}

export class GameAudio implements Cue {
  readonly host: AudioHost;
  /** There is none until the game has a sound or music. */
  output: Output | undefined;
  src = '';
  volume = 1;
  file: Asset<AudioBuffer> | undefined;
  /** The track is fading out for a scene that has yet to begin. */
  isLeaving = false;
  /** How many seconds the latest change of music takes. */
  fade = 0;
  /** Grows with each change of music. */
  version = 0;

  constructor(host: AudioHost) {
    this.host = host;
  }

  cue({ src, volume }: Cue, fade: number): void {
    if (src !== this.src || this.file?.state === 'failed') {
      this.file?.release();
      const file = src ? this.host.assets.load<AudioBuffer>(src, { type: 'audio' }) : undefined;
      this.file = file;
      file?.ready.then(
        () => this.output?.update(),
        () => file.error && this.host.onError(file.error),
      );
    }
    [this.src, this.volume] = [src, volume];
    this.#change(false, fade);
  }

  wouldChange(music: SceneMusic): boolean {
    return this.#cueFor(music).src !== this.src;
  }

  /** A transition of that length begins, to a scene with this music. */
  approach(music: SceneMusic, seconds: number): void {
    if (this.src && this.wouldChange(music)) this.#change(true, seconds);
    else this.stay();
  }

  /** Brings back a track that was fading out for a switch that is not to be. */
  stay(): void {
    if (this.isLeaving) this.#change(false, USUAL_FADE);
  }

  enter(music: SceneMusic): void {
    const cue = this.#cueFor(music);
    if (cue.src === this.src && cue.volume === this.volume) return this.stay();
    // A scene begins halfway through its transition.
    this.cue(cue, this.isLeaving ? this.fade / 2 : this.src ? USUAL_FADE : 0);
  }

  #cueFor(music: SceneMusic): Cue {
    return music.change || !this.src ? music : this;
  }

  #change(isLeaving: boolean, fade: number): void {
    [this.isLeaving, this.fade] = [isLeaving, fade];
    this.version++;
    this.output?.update();
  }
}

export const Audio = gameResource<GameAudio>('audio', () => {
  throw new Error('Sound exists only inside a game.');
});
