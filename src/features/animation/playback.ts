import type { Clip } from '../../core.ts';
import type { NodePose } from '../model/components.ts';
import { normalize, slerp } from './interpolation.ts';
import { Layer } from './layer.ts';
import { placeNodes } from './place-nodes.ts';
import type { Rig } from './rig.ts';

/** A clip that is changed faster than it fades loses its oldest, faintest layers. */
const MAX_LAYERS = 8;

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
  current: Layer;
  readonly #layers: Layer[];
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
    this.current = new Layer(rig, undefined, 0);
    this.#layers = [this.current];
    this.#allWeights = rig.rest.slice(first);
    for (const [node, start] of weightStarts) {
      const count = layout.asset.nodes[node].morphWeights?.length ?? 0;
      this.weights.set(node, this.#allWeights.subarray(start - first, start - first + count));
    }
  }

  get isAtRest(): boolean {
    return !this.current.clip && this.#layers.length === 1;
  }

  /** Fades to a clip, or to the rest pose, from whatever mix is showing. */
  play(clip: Clip | undefined, fade: number): void {
    const layers = this.#layers;
    if (fade === 0) layers.length = 0;
    // A clip that has not begun to show need not fade out.
    else if (this.current.weight === 0) layers.pop();
    else if (layers.length === MAX_LAYERS) layers.shift();
    layers.push((this.current = new Layer(this.rig, clip, fade)));
    this.version++;
  }

  tick(): void {
    const layers = this.#layers;
    // A tick after it is covered, since the picture is up to a tick behind.
    while (layers.length > 1 && layers[1].weight === 1) layers.shift();
    let moving = false;
    for (let i = 0; i < layers.length; i++) {
      if (this.paused) layers[i].hold();
      else layers[i].tick();
      moving ||= layers[i].moving;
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
    const layers = this.#layers;
    const { values, incoming } = this.rig;
    layers[0].sample(values, moment);
    for (let i = 1; i < layers.length; i++) {
      layers[i].sample(incoming, moment);
      this.#mixIn(layers[i]);
    }
    placeNodes(this.matrices, this.rig);
    const weights = this.#allWeights;
    const first = values.length - weights.length;
    for (let i = 0; i < weights.length; i++) weights[i] = values[first + i];
  }

  #mixIn(layer: Layer): void {
    const { values, incoming, nodes } = this.rig;
    const count = nodes.length;
    for (let i = 0; i < values.length; i++) {
      if (i < count * 3 || i >= count * 7) values[i] += (incoming[i] - values[i]) * layer.amount;
    }
    for (let at = count * 3; at < count * 7; at += 4) {
      normalize(values, at);
      normalize(incoming, at);
      slerp(values, at, values, at, incoming, at, layer);
    }
  }
}
