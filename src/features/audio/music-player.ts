import type { GameAudio } from './game-audio.ts';
import { Fader } from './ramp.ts';
import { Voice } from './voice.ts';

interface Track {
  readonly src: string;
  readonly buffer: AudioBuffer;
  readonly voice: Voice;
  readonly fader: Fader;
  isWanted: boolean;
}

/** Plays a game's music: the track that is wanted, and any that are still fading out. */
export class MusicPlayer {
  readonly #audio: GameAudio;
  readonly #bus: AudioNode;
  readonly #tracks: Track[] = [];
  #version = -1;

  constructor(audio: GameAudio, bus: AudioNode) {
    this.#audio = audio;
    this.#bus = bus;
  }

  update(): void {
    const { src, volume, fade, file, isLeaving, version, host } = this.#audio;
    const tracks = this.#tracks;
    let isMissing = !isLeaving;
    for (let i = tracks.length - 1; i >= 0; i--) {
      const track = tracks[i];
      const isWanted = track.src === src && !isLeaving;
      // A track that is on its way out keeps to the length that it was given.
      if (version !== this.#version && (isWanted || track.isWanted)) {
        track.fader.to(isWanted ? volume : 0, fade);
      }
      track.isWanted = isWanted;
      if (isWanted) isMissing = false;
      if (isWanted || !track.fader.isDone) continue;
      track.voice.pause();
      track.fader.node.disconnect();
      tracks.splice(i, 1);
    }
    this.#version = version;
    if (isMissing && file?.value) {
      const fader = new Fader(this.#bus, 0);
      fader.to(volume, fade);
      tracks.push({ src, buffer: file.value, voice: new Voice(), fader, isWanted: true });
    }
    for (let i = 0; i < tracks.length; i++) {
      const { voice, buffer, fader } = tracks[i];
      if (host.isFrozen()) voice.pause();
      else voice.play(buffer, fader.node, true, 1);
    }
  }
}
