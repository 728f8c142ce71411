import { Music, Muted, Volume } from '../../src/features/audio/components.ts';
import { Audio, GameAudio, USUAL_FADE } from '../../src/features/audio/game-audio.ts';
import type { ManagedScene } from '../../src/game/scenes/managed-scene.ts';
import { storedValues } from '../../src/schema/declaration.ts';
import type { StoredOf } from '../../src/schema/field.ts';
import { inRange } from '../../src/schema/types/scalar.ts';
import type { StartedWorld } from '../markup/started-world.ts';

/** `world.music`. Fades are in seconds. */
export interface MusicPlayer {
  /** The URL of the track, or an empty string. */
  readonly src: string;
  /** The track's own volume, or the one that it is fading to. */
  readonly volume: number;
  /** Cross-fades to a track. The one that is playing already goes on. */
  play(src: string | URL, options?: { volume?: number; fade?: number }): void;
  /** Fades the track out. */
  stop(options?: { fade?: number }): void;
  /** Changes the track's own volume. */
  fadeTo(volume: number, seconds?: number): void;
  /** Whether going to that scene would change the track. It loads the scene's settings alone. */
  wouldChange(scene: string): Promise<boolean>;
}

const musicOf = ({ link }: ManagedScene): StoredOf<typeof Music.fields> =>
  link?.settings(Music) ?? storedValues(Music);

function musicPlayer(audio: GameAudio, world: StartedWorld): MusicPlayer {
  function cue(src: string | URL, volume: number | undefined, fade = USUAL_FADE): void {
    if (!inRange(fade, { min: 0 })) {
      throw new RangeError(`A fade takes a number of seconds from 0 up, not ${String(fade)}.`);
    }
    audio.cue(storedValues(Music, { src: String(src ?? ''), volume }), fade);
  }
  return {
    get src() {
      return audio.src;
    },
    get volume() {
      return audio.volume;
    },
    play: (src, options) => cue(src, options?.volume, options?.fade),
    stop: (options) => cue('', 1, options?.fade),
    fadeTo: (volume, seconds) => cue(audio.src, volume, seconds),
    async wouldChange(name) {
      world.director.context.page.flush();
      const scene = world.director.find(name);
      await scene.prepare('settings');
      return audio.wouldChange(musicOf(scene));
    },
  };
}

/** Joins a world's scenes and its mute button to the game's sound. */
export class WorldSound {
  readonly music: MusicPlayer;
  readonly #world: StartedWorld;
  readonly #audio: GameAudio;

  constructor(world: StartedWorld) {
    const { element, game, director } = world;
    const { resources } = game.scope;
    this.#world = world;
    this.#audio = new GameAudio({
      element,
      assets: game.assets,
      volume: resources.get(Volume),
      muted: resources.get(Muted),
      sleeps: () => Reflect.get(element, 'manual') !== true,
      isFrozen: () => director.current?.binding?.runtime.disabled === true,
      onError: (error) => director.current?.report(error),
    });
    resources.insert(Audio, this.#audio);
    this.music = musicPlayer(this.#audio, world);
  }

  /** A transition to `scene` begins, or with none, the last one has come to nothing. */
  onTransition(scene?: ManagedScene, seconds = 0): void {
    if (scene) this.#audio.approach(musicOf(scene), seconds);
    else this.#audio.stay();
  }

  /** Whether the game has any sound or music. */
  get exists(): boolean {
    return this.#audio.output !== undefined;
  }

  get muted(): boolean {
    return this.#audio.host.muted.on;
  }

  toggleMute(): void {
    Object.assign(this.#world.element, { muted: !this.muted });
    this.#audio.output?.update();
  }

  dispose(): void {
    this.#audio.output?.dispose();
  }
}
