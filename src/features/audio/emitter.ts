import type { Entity, StoredOf } from '../../core.ts';
import { isFiniteNumber } from '../../math/index.ts';
import type { Sound } from './components.ts';
import { Fader, Ramp } from './ramp.ts';
import { Voice } from './voice.ts';

export type SoundSettings = Readonly<StoredOf<typeof Sound.fields>>;

/** Past this many at once, a sound's oldest playing gives way. */
const MAX_VOICES = 16;
/** The share of `far` over which a sound fades to nothing. */
const EDGE = 0.25;

/** The sound of one entity: all its playings, and how loud they are from where. */
export class Emitter {
  readonly entity: Entity;
  readonly voices: Voice[] = [];
  /** Where it was last seen. It stays there if its entity goes. */
  readonly position = new Float32Array([NaN, NaN, NaN]);
  settings: SoundSettings;
  buffer: AudioBuffer | undefined;
  readonly #onEnd: (entity: Entity) => void;
  #route: { fader: Fader; pan: Ramp | undefined } | undefined;

  constructor(entity: Entity, settings: SoundSettings, onEnd: (entity: Entity) => void) {
    this.entity = entity;
    this.settings = settings;
    this.#onEnd = onEnd;
  }

  play(): void {
    const { voices } = this;
    if (this.settings.loop && voices.length > 0) return;
    if (voices.length === MAX_VOICES) voices.shift()?.pause();
    const voice = new Voice(() => {
      voices.splice(voices.indexOf(voice), 1);
      this.#onEnd(this.entity);
    });
    voices.push(voice);
  }

  stop(): void {
    this.pause();
    this.voices.length = 0;
  }

  /** Lets go of its nodes, which the browser frees once they are silent. */
  pause(): void {
    for (let i = 0; i < this.voices.length; i++) this.voices[i].pause();
    this.#route = undefined;
  }

  /** Sounds its voices into `bus`. `camera` is the listener's affine matrix. */
  sound(bus: AudioNode, camera: ArrayLike<number>): void {
    const { voices, buffer, position } = this;
    const { positional, near, far, loop, rate } = this.settings;
    if (!buffer || voices.length === 0) return this.pause();
    let gain = this.settings.volume;
    let pan = 0;
    if (positional) {
      const x = position[0] - camera[9];
      const y = position[1] - camera[10];
      const z = position[2] - camera[11];
      const distance = Math.sqrt(x * x + y * y + z * z);
      // It has no place yet.
      if (!isFiniteNumber(distance)) return;
      const reach = Math.max(near, distance);
      gain *= (near / reach) * Math.max(0, Math.min(1, (far - distance) / (far * EDGE)));
      pan = Math.max(-1, Math.min(1, (x * camera[0] + y * camera[1] + z * camera[2]) / reach || 0));
    }
    if (this.#route && positional !== (this.#route.pan !== undefined)) this.pause();
    const route = (this.#route ??= routeTo(bus, gain, positional ? pan : undefined));
    route.fader.follow(gain);
    route.pan?.follow(pan);
    for (let i = 0; i < voices.length; i++) voices[i].play(buffer, route.fader.node, loop, rate);
  }
}

// A context has one listener and each scene a camera of its own, so the panning is worked out here.
function routeTo(
  bus: AudioNode,
  gain: number,
  pan?: number,
): { fader: Fader; pan: Ramp | undefined } {
  if (pan === undefined) return { fader: new Fader(bus, gain), pan };
  const panner = new StereoPannerNode(bus.context, { channelCount: 1 });
  panner.connect(bus);
  return { fader: new Fader(panner, gain), pan: new Ramp(bus.context, panner.pan, pan) };
}
