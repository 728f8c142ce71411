import type { StoredOf } from '../../core.ts';
import { AFFINE, aimLight, copyAffine, multiplyAffine } from '../../math/index.ts';
import {
  createLight,
  type Followers,
  type Light,
  type Pose,
  type RenderScene,
} from '../../render.ts';
import type { MaterialOverride } from '../materials/components.ts';
import type { Model, ModelLayout, NodePose } from './components.ts';

type Settings = Readonly<StoredOf<typeof Model.fields>>;

const matrix = new Float32Array(AFFINE);

/** One copy of a model on the stage: its instances, their poses and its lights. */
export class StagedModel {
  /** Its nodes have moved since it was last placed. */
  posed = true;
  readonly #scene: RenderScene;
  readonly #layout: ModelLayout;
  readonly #owner: number;
  readonly #lights: Light[];
  #instances: number[] = [];
  #poses: Pose[] = [];
  #variant = '';
  #override: MaterialOverride | undefined;
  #visible = false;

  constructor(scene: RenderScene, layout: ModelLayout, owner: number) {
    this.#owner = owner;
    this.#scene = scene;
    this.#layout = layout;
    this.#lights = layout.lights.map(createLight);
  }

  get visible(): boolean {
    return this.#visible;
  }

  /** Whether, without a pose, a move of its entity only carries its instances along. */
  get isRigid(): boolean {
    return this.#layout.deformers.length + this.#lights.length === 0;
  }

  /** Follow it with `place` or `follow`. */
  configure(
    { variant, lights, lightsIntensity }: Settings,
    visible: boolean,
    override?: MaterialOverride,
  ): void {
    const scene = this.#scene;
    if (visible !== this.#visible || variant !== this.#variant || override !== this.#override) {
      this.#takeOff();
      if (visible) this.#putOn(variant, override);
    }
    this.#variant = variant;
    this.#override = override;
    this.#visible = visible;
    this.#lights.forEach((light, i) => {
      const source = this.#layout.asset.nodes[this.#layout.lights[i]].light;
      Object.assign(light, source, { shadows: lights === 'shadows' });
      // A hidden light stays on the stage, so that hiding it does not bring back the sun.
      light.intensity *= visible ? lightsIntensity : 0;
      if (lights === 'off') scene.lights.delete(light);
      else scene.lights.add(light);
      scene.touch();
    });
  }

  /** Has a rigid model's instances go wherever its entity goes. */
  follow(followers: Followers): void {
    const { parts, matrices } = this.#layout;
    for (let i = 0; i < parts.length; i++) {
      const { node, offset } = parts[i];
      copyAffine(matrix, 0, matrices, node * AFFINE);
      if (offset) multiplyAffine(matrix, 0, matrix, 0, offset, 0);
      followers.add(this.#owner, this.#instances[i], matrix);
    }
    this.posed = false;
  }

  /** Puts the entity at `places[at]`. Unless it has `moved`, only what `pose` moves is placed. */
  place(places: Float32Array, at: number, pose: NodePose | undefined, moved: boolean): void {
    const scene = this.#scene;
    const { parts, deformers, lights } = this.#layout;
    const { matrices } = pose ?? this.#layout;
    const moves = moved ? undefined : pose?.moves;
    if (this.posed) for (let i = 0; i < deformers.length; i++) this.#deform(i, pose);
    this.posed = false;

    for (let i = 0; i < parts.length; i++) {
      const { node, offset, deformer } = parts[i];
      if (deformer >= 0 && deformers[deformer].joints.length > 0) {
        if (moves) continue;
        copyAffine(matrix, 0, places, at);
        if (deformers[deformer].mirrored) for (let x = 0; x < 3; x++) matrix[x] *= -1;
      } else if (moves && !moves[node]) {
        continue;
      } else if (offset) {
        multiplyAffine(matrix, 0, matrices, node * AFFINE, offset, 0);
        multiplyAffine(matrix, 0, places, at, matrix, 0);
      } else {
        multiplyAffine(matrix, 0, places, at, matrices, node * AFFINE);
      }
      scene.setMatrix(this.#instances[i], matrix, 0);
    }

    for (let i = 0; i < lights.length; i++) {
      if (moves && !moves[lights[i]]) continue;
      multiplyAffine(matrix, 0, places, at, matrices, lights[i] * AFFINE);
      aimLight(this.#lights[i], matrix, 0);
      scene.touch();
    }
  }

  dispose(): void {
    this.#takeOff();
    for (const light of this.#lights) this.#scene.lights.delete(light);
    this.#scene.touch();
  }

  #deform(index: number, pose: NodePose | undefined): void {
    const { node, joints, inverseBinds, mirrored } = this.#layout.deformers[index];
    const { matrices } = pose ?? this.#layout;
    const staged = this.#poses[index];
    const out = staged.joints;
    for (let i = 0; i < joints.length; i++) {
      multiplyAffine(out, i * AFFINE, matrices, joints[i] * AFFINE, inverseBinds, i * AFFINE);
    }
    // The renderer takes the winding from the instance's matrix, so the mirroring is moved there.
    if (mirrored) for (let x = 0; x < out.length; x += 3) out[x] *= -1;
    const weights = pose?.weights.get(node) ?? this.#layout.asset.nodes[node].morphWeights;
    if (weights) staged.weights.set(weights);
    this.#scene.updatePose(staged);
  }

  #putOn(variant: string, override: MaterialOverride | undefined): void {
    const scene = this.#scene;
    const { asset, parts, deformers } = this.#layout;
    this.#poses = deformers.map(({ node, joints }) =>
      scene.addPose(joints.length, asset.nodes[node].morphWeights?.length ?? 0),
    );
    this.#instances = parts.map(({ geometry, material, variants, deformer }) => {
      const base = variants?.get(variant) ?? material;
      const instance = scene.add(geometry, override?.apply(base) ?? base, this.#owner);
      if (deformer >= 0) scene.setPose(instance, this.#poses[deformer]);
      return instance;
    });
    this.posed = true;
  }

  #takeOff(): void {
    for (const instance of this.#instances.splice(0)) this.#scene.remove(instance);
    for (const pose of this.#poses.splice(0)) this.#scene.removePose(pose);
  }
}
