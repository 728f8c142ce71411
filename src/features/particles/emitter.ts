import { type Entity, type HeldAsset, pictureTime, type SceneTime } from '../../core.ts';
import { AFFINE, copyAffine, identityAffine, isUsableAffine } from '../../math/index.ts';
import type { Drawable, DrawContext, Drawer, Image } from '../../render.ts';
import { MAX_PARTICLES, type ParticleSettings } from './components.ts';
import { EmitterDrawer, type EmitterPicture, shader } from './emitter-drawer.ts';
import { type Births, SpawnBatches } from './spawn-batches.ts';
import { packStyle, STYLE_FLOATS } from './style.ts';

const USUAL_RATE = 30;
const USUAL_COUNT = 30;
/** In m/s. An emitter that moves faster was put there, and leaves no trail on the way. */
const JUMP_SPEED = 300;

/** One entity's particles. They outlive the entity. */
export class Emitter implements Drawable, EmitterPicture {
  readonly name = 'particles';
  readonly shaders = [shader];
  readonly entity: Entity;
  readonly batches = new SpawnBatches();
  readonly style = new Float32Array(STYLE_FLOATS);
  centre: Float32Array | undefined;
  image: Image | undefined;
  lit = false;
  visible = true;
  /** Of the last picture. */
  time = 0;
  /** Its entity has gone, or is an emitter no more. */
  ended = false;
  /** It has been asked for more particles than it can hold. */
  overflowed = false;
  readonly #texture: HeldAsset<Image>;
  readonly #births: Births = {
    count: 0,
    time: 0,
    interval: 0,
    now: 0,
    span: 0,
    from: new Float32Array(3),
    place: identityAffine(),
  };
  readonly #position = this.#births.place.subarray(9);
  #rate = 0;
  #burstCount = 0;
  #longestLife = 0;
  /** The part of the next particle that the stream has already earned. */
  #owed = 0.5;
  #warmsUp: boolean;
  #isPlaced = false;

  constructor(entity: Entity, settings: ParticleSettings, time: number, texture: HeldAsset<Image>) {
    this.entity = entity;
    this.time = time;
    this.#texture = texture;
    this.#warmsUp = settings.prewarm || settings.followCamera;
  }

  get isEmpty(): boolean {
    return this.batches.start === this.batches.end;
  }

  createDrawer(gpu: DrawContext): Drawer {
    return new EmitterDrawer(this, gpu);
  }

  configure(settings: ParticleSettings): void {
    const { rate, count, emitting, lifetime } = settings;
    packStyle(this.style, settings);
    this.#longestLife = Math.max(lifetime[0], lifetime[1]);
    const wanted = emitting ? (rate ?? (count > 0 ? 0 : USUAL_RATE)) : 0;
    this.#rate = Math.min(wanted, MAX_PARTICLES / this.#longestLife);
    this.overflowed ||= this.#rate < wanted;
    this.#burstCount = count || USUAL_COUNT;
    this.centre = settings.followCamera ? undefined : this.#position;
    this.lit = settings.lit;
    this.image = this.#texture.get(settings.texture, this.entity);
  }

  moveTo(matrices: Readonly<Float32Array>, index: number): void {
    if (!isUsableAffine(matrices, index * AFFINE)) return;
    copyAffine(this.#births.place, 0, matrices, index * AFFINE);
  }

  burst(time: number, count = this.#burstCount): void {
    const births = this.#births;
    births.count = Math.min(Math.round(count), MAX_PARTICLES);
    births.time = births.now = time;
    births.interval = births.span = 0;
    if (!this.batches.add(births) || count > MAX_PARTICLES) this.overflowed = true;
  }

  /** Lets the stream run up to the picture's time, and forgets the particles that have ended by then. */
  advance(time: SceneTime): void {
    const now = pictureTime(time);
    const births = this.#births;
    const span = Math.max(0, now - this.time);
    const rate = this.ended || !this.visible ? 0 : this.#rate;
    // Whatever came earlier than the longest life is over already.
    const seconds = this.#warmsUp ? this.#longestLife : Math.min(span, this.#longestLife);
    this.time = now;
    this.#warmsUp = false;
    this.batches.expire(now - this.#longestLife);
    if (rate > 0) {
      const earned = this.#owed + seconds * rate;
      births.count = Math.floor(earned);
      births.interval = 1 / rate;
      births.time = now - seconds + (1 - this.#owed) / rate;
      births.now = now;
      births.span = this.#isPlaced && this.#distanceMoved() <= JUMP_SPEED * span ? span : 0;
      this.#owed = earned - births.count;
      if (!this.batches.add(births)) this.overflowed = true;
    }
    births.from.set(this.#position);
    this.#isPlaced = true;
  }

  dispose(): void {
    this.#texture.release();
  }

  #distanceMoved(): number {
    const { from } = this.#births;
    const to = this.#position;
    return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2 + (to[2] - from[2]) ** 2);
  }
}
