import { type Entity, entityIndex, Hierarchy, Socket, Transform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Attach } from '../attach/components.ts';
import { Clips, Model } from '../model/components.ts';
import type { PlayerState, Settings } from './components.ts';
import { HOVER } from './space.ts';

type ClipField = Extract<keyof Settings, `clip${string}`>;

/** A state with no clip of its own borrows the next in its list. */
const CLIPS: Record<PlayerState, readonly ClipField[]> = {
  idle: ['clipIdle'],
  walking: ['clipWalking', 'clipIdle'],
  jumping: ['clipJumping', 'clipFalling', 'clipIdle'],
  falling: ['clipFalling', 'clipJumping', 'clipIdle'],
  leaping: ['clipLeaping', 'clipJumping', 'clipWalking', 'clipIdle'],
  rolling: ['clipRolling', 'clipWalking', 'clipIdle'],
};

const PLAYED_ONCE = new Set<ClipField | undefined>(['clipJumping', 'clipLeaping', 'clipRolling']);

function clipFieldOf(settings: Settings, state: PlayerState): ClipField | undefined {
  const choices = CLIPS[state];
  for (let i = 0; i < choices.length; i++) if (settings[choices[i]]) return choices[i];
  return undefined;
}

/** The model inside a player: stands it on the ground, and plays the clip of each state on it. */
export class PlayerModel {
  readonly #scene: World;
  readonly #player: number;
  #model: Entity | undefined;
  /** How far its socket lowers the model, or 0 if it has none. */
  #drop = 0;
  #clipField: ClipField | undefined;
  #clip = '';

  constructor(scene: World, player: Entity) {
    this.#scene = scene;
    this.#player = entityIndex(player);
  }

  update(settings: Settings, state: PlayerState): void {
    const model = this.#findModel();
    if (model !== this.#model) this.release();
    this.#model = model;
    if (!model) return;
    const drop = settings.mode === 'third-person' ? settings.height / 2 + HOVER : 0;
    if (drop !== this.#drop) this.#stand(model, drop);
    const clipField = clipFieldOf(settings, state);
    const clip = clipField ? settings[clipField] : '';
    // Only at a change, so that a clip which a script has started plays on until then.
    if (clip !== this.#clip || clipField !== this.#clipField) this.#play(model, clip, clipField);
  }

  #play(model: Entity, clip: string, clipField: ClipField | undefined): void {
    const clips = this.#scene.resources.find(Clips);
    if (!clips) return;
    this.#clip = clip;
    this.#clipField = clipField;
    clips.play(model, clip, !PLAYED_ONCE.has(clipField));
  }

  release(): void {
    if (this.#drop && this.#model && this.#scene.isAlive(this.#model)) this.#stand(this.#model, 0);
    this.#model = undefined;
    this.#drop = 0;
    this.#clip = '';
    this.#clipField = undefined;
  }

  /** The tree lists the latest child first, so the last one found came first. */
  #findModel(): Entity | undefined {
    const scene = this.#scene;
    const tree = scene.resources.get(Hierarchy);
    let found = -1;
    for (let at = tree.firstChild(this.#player); at >= 0; at = tree.nextSibling(at)) {
      if (!scene.storage(Model).containsIndex(at) || scene.storage(Attach).containsIndex(at)) {
        continue;
      }
      if (scene.entityAt(at) === this.#model) return this.#model;
      found = at;
    }
    return found < 0 ? undefined : scene.entityAt(found);
  }

  /** A glTF character stands on its origin and faces +Z. A player is centred, and faces −Z. */
  #stand(model: Entity, drop: number): void {
    this.#drop = drop;
    const sockets = this.#scene.storage(Socket);
    if (drop === 0) sockets.remove(model);
    else sockets.insert(model, { matrix: [-1, 0, 0, 0, 1, 0, 0, 0, -1, 0, -drop, 0] });
    this.#scene.storage(Transform).markModified(entityIndex(model));
  }
}
