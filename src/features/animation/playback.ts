import type { Clip } from '../../core.ts';
import type { NodePose } from '../model/components.ts';
import { ClipState } from './clip-state.ts';
import { normalize, slerp } from './interpolation.ts';
import { placeNodes } from './place-nodes.ts';
import type { Rig } from './rig.ts';

/** A clip that is changed faster than it fades loses its oldest, faintest states. */
const MAX_STATES = 8;

/** One copy of a model in motion: the clip that it plays, over those that are fading out. */
export class Playback implements NodePose {
  readonly rig: Rig;
  readonly matrices: Float32Array;
  readonly weights = new Map<number, Float64Array>();
  readonly moves: Uint8Array;
  version = 0;
  paused = false;
  /** Whether the last tick changed the pose. */
  moving = false;
  current: ClipState;
  readonly #states: ClipState[];
  /** The end of a pose's values, which `weights` are views of. */
  readonly #allWeights: Float64Array;
  #sampledVersion = -1;
  #sampledBlend = 0.5;

  /** It begins at rest. */
  constructor(rig: Rig) {
    const { layout, nodes, weightStarts } = rig;
    const first = nodes.length * 10;
    this.rig = rig;
    this.moves = rig.moves;
    this.matrices = layout.matrices.slice();
    this.current = new ClipState(rig, undefined, 0);
    this.#states = [this.current];
    this.#allWeights = rig.rest.slice(first);
    for (const [node, start] of weightStarts) {
      const count = layout.asset.nodes[node].morphWeights?.length ?? 0;
      this.weights.set(node, this.#allWeights.subarray(start - first, start - first + count));
    }
  }

  get isAtRest(): boolean {
    return !this.current.clip && this.#states.length === 1;
  }

  /** Fades to a clip, or to the rest pose, from whatever mix is showing. */
  play(clip: Clip | undefined, fade: number): void {
    const states = this.#states;
    if (fade === 0) states.length = 0;
    // A clip that has not begun to show need not fade out.
    else if (this.current.weight === 0) states.pop();
    else if (states.length === MAX_STATES) states.shift();
    states.push((this.current = new ClipState(this.rig, clip, fade)));
    this.version++;
  }

  tick(): void {
    const states = this.#states;
    // A tick after it is covered, since the picture is up to a tick behind.
    while (states.length > 1 && states[1].weight === 1) states.shift();
    let moving = false;
    for (let i = 0; i < states.length; i++) {
      if (this.paused) states[i].hold();
      else states[i].tick();
      moving ||= states[i].moving;
    }
    // Whatever stops now was last drawn short of its place.
    if (moving || this.moving) this.version++;
    this.moving = moving;
  }

  sample(moment: { readonly blend: number }): void {
    const blend = this.moving ? moment.blend : 1;
    if (this.#sampledVersion === this.version && this.#sampledBlend === blend) return;
    this.#sampledVersion = this.version;
    this.#sampledBlend = blend;
    const states = this.#states;
    const { values, incoming } = this.rig;
    states[0].sample(values, moment);
    for (let i = 1; i < states.length; i++) {
      states[i].sample(incoming, moment);
      this.#mixIn(states[i]);
    }
    placeNodes(this.matrices, this.rig);
    const weights = this.#allWeights;
    const first = values.length - weights.length;
    for (let i = 0; i < weights.length; i++) weights[i] = values[first + i];
  }

  #mixIn(state: ClipState): void {
    const { values, incoming, nodes } = this.rig;
    const count = nodes.length;
    for (let i = 0; i < values.length; i++) {
      if (i < count * 3 || i >= count * 7) values[i] += (incoming[i] - values[i]) * state.amount;
    }
    for (let at = count * 3; at < count * 7; at += 4) {
      normalize(values, at);
      normalize(incoming, at);
      slerp(values, at, values, at, incoming, at, state);
    }
  }
}
