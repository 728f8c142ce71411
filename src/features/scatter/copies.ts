import type { RigidBody } from '@dimforge/rapier3d-compat';
import { type Entity, entityIndex } from '../../core.ts';
import {
  AFFINE,
  clearBox,
  growBox,
  lengthAt,
  multiplyAffine,
  transformBox,
} from '../../math/index.ts';
import type { RenderScene } from '../../render.ts';
import type { MaterialOverride } from '../materials/components.ts';
import type { ModelLayout } from '../model/components.ts';
import type { Post, SceneSimulation } from '../physics/components.ts';
import { SPOT } from './placement.ts';

/** In metres: how far a collider reaches below its copy, so that none floats over a slope. */
const ROOT_DEPTH = 0.5;

const [spot, matrix] = [new Float32Array(AFFINE), new Float32Array(AFFINE)];

/** One entity's copies: instances and colliders, with no entities of their own. */
export class Copies {
  readonly #entity: Entity;
  readonly #layout: ModelLayout;
  readonly #spots: Float32Array;
  /** The entity's own rotation and scale, which every copy has too. */
  readonly #basis: Float32Array;
  #instances: number[] = [];
  #shown: { variant: string; override: MaterialOverride | undefined } | undefined;
  #body: RigidBody | undefined;

  constructor(entity: Entity, layout: ModelLayout, spots: Float32Array, place: Float32Array) {
    this.#entity = entity;
    this.#layout = layout;
    this.#spots = spots;
    this.#basis = place.slice().fill(0, 9);
  }

  show(scene: RenderScene, variant: string, override: MaterialOverride | undefined): void {
    if (this.#shown?.variant === variant && this.#shown.override === override) return;
    this.hide(scene);
    this.#shown = { variant, override };
    const owner = entityIndex(this.#entity);
    for (const { geometry, material, variants, matrix: inModel } of this.#layout.parts) {
      const base = variants?.get(variant) ?? material;
      const overridden = override?.apply(base) ?? base;
      for (let copy = 0; copy < this.#spots.length / SPOT; copy++) {
        const [x, y, z, yaw, scale] = this.#spots.subarray(copy * SPOT);
        const [cos, sin] = [Math.cos(yaw) * scale, Math.sin(yaw) * scale];
        spot.set([cos, 0, -sin, 0, scale, 0, sin, 0, cos, x, y, z]);
        multiplyAffine(matrix, 0, this.#basis, 0, inModel, 0);
        multiplyAffine(matrix, 0, spot, 0, matrix, 0);
        const id = scene.add(geometry, overridden, owner, copy);
        scene.setMatrix(id, matrix, 0);
        this.#instances.push(id);
      }
    }
  }

  hide(scene: RenderScene): void {
    for (const id of this.#instances) scene.remove(id);
    this.#instances = [];
    this.#shown = undefined;
  }

  /** Stands a cylinder in each copy, as tall as the model. `radius` is before any scale. */
  solidify(simulation: SceneSimulation, radius: number): void {
    if (this.#body || radius === 0) return;
    const width = Math.max(lengthAt(this.#basis, 0), lengthAt(this.#basis, 6));
    const top = Math.max(this.#top(), 0);
    const posts = Array.from({ length: this.#spots.length / SPOT }, (_, copy): Post => {
      const [x, y, z, , scale] = this.#spots.subarray(copy * SPOT);
      const height = top * scale + ROOT_DEPTH;
      return { x, y: y - ROOT_DEPTH + height / 2, z, height, radius: radius * width * scale };
    });
    this.#body = simulation.addPosts(this.#entity, posts);
  }

  dispose(scene: RenderScene, simulation: SceneSimulation | undefined): void {
    this.hide(scene);
    if (this.#body) simulation?.remove(this.#body);
  }

  #top(): number {
    const [whole, box] = [clearBox(new Float32Array(6)), new Float32Array(6)];
    for (const part of this.#layout.parts) {
      multiplyAffine(matrix, 0, this.#basis, 0, part.matrix, 0);
      transformBox(box, 0, part.geometry.bounds, matrix, 0);
      growBox(whole, box);
    }
    return whole[4];
  }
}
