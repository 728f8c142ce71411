import type { ImpulseJoint, RigidBody } from '@dimforge/rapier3d-compat';
import { vec3 } from 'gl-matrix';
import { Diagnostics, type Entity, entityIndex, Hierarchy, Markup } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { PhysicsHandles, type SceneSimulation } from '../physics/components.ts';
import { Joint } from './components.ts';
import { connect, hasTwoEnds, type Settings } from './connect.ts';
import type { Dependency } from './dependents.ts';
import { alongAxis, frameOf, isSameFrame, relativeTo, SCENE_FRAME } from './frames.ts';
import { JointRest, type Rest } from './rest.ts';

/** One entity's joint. Rapier's is made anew whenever its settings or its bodies change. */
export class LinkedJoint {
  readonly entity: Entity;
  /** The bodies that its motor has to keep awake. */
  driven: readonly RigidBody[] = [];
  /** What its `to` names, and the entities from each of its ends up to that end's body. */
  dependencies: Dependency[] = [];
  /** It lacks a usable pose. */
  isWaiting = false;
  readonly #scene: World;
  readonly #simulation: SceneSimulation;
  readonly #ground: RigidBody;
  #joint: ImpulseJoint | undefined;
  #bodies: readonly RigidBody[] = [];

  constructor(scene: World, simulation: SceneSimulation, ground: RigidBody, entity: Entity) {
    this.entity = entity;
    this.#scene = scene;
    this.#simulation = simulation;
    this.#ground = ground;
  }

  /** Unless it `isEdited`, a joint that still has the right bodies is left as it is. */
  update(isEdited: boolean): void {
    const settings = this.#scene.storage(Joint).get(this.entity);
    const end = settings && this.#findEnd(settings);
    this.dependencies = typeof settings?.to === 'string' ? [settings.to] : [];
    this.isWaiting = false;
    if (!settings || end === undefined) return this.release();
    const own = this.#bodyAround(entityIndex(this.entity));
    const bodies = [own, this.#bodyAround(end)];
    if (!isEdited && bodies.every((body, i) => body === this.#bodies[i])) return;
    this.release();
    const fault = faultOf(settings, own === this.#ground, own === bodies[1]);
    if (fault) return this.#complain(fault, own === this.#ground);
    const rest = this.#findRest(settings, bodies, end);
    this.isWaiting = !rest;
    if (!rest) return;
    this.#joint = connect(this.#simulation.world, bodies, settings, rest);
    this.#bodies = bodies;
    this.driven = settings.motorSpeed ? bodies : [];
  }

  release(): void {
    // Rapier removes a joint with either of its bodies.
    if (this.#joint?.isValid()) this.#simulation.world.removeImpulseJoint(this.#joint, true);
    this.#joint = undefined;
    this.#bodies = this.driven = [];
  }

  /** A joint that has held before has only lost a body, which is part of a game. */
  get #hasHeld(): boolean {
    return this.#scene.storage(JointRest).contains(this.entity);
  }

  #complain(fault: string, isLoose: boolean): void {
    if (isLoose && this.#hasHeld) return;
    const problem = { code: 'invalid-joint', message: `A joint ${fault}, so it does nothing.` };
    this.#scene.resources.get(Diagnostics).warn(problem, this.entity);
  }

  /** The index of the entity that `to` names, or -1 for the scene. */
  #findEnd(settings: Settings): number | undefined {
    const { to } = settings;
    if (typeof to !== 'string') return -1;
    const markup = this.#scene.resources.get(Markup);
    const end = markup.resolve(to, this.entity);
    const isLost = this.#scene.storage(JointRest).get(this.entity)?.key === keyOf(settings);
    if (!end && !isLost) markup.reportMissing('to', to, this.entity);
    return end && entityIndex(end);
  }

  #bodyAround(index: number): RigidBody {
    const tree = this.#scene.resources.get(Hierarchy);
    for (let at = index; at >= 0; at = tree.parent(at)) {
      this.dependencies.push(at);
      const handles = this.#scene.storage(PhysicsHandles).getByIndex(at);
      if (handles) return handles.rigidBody;
    }
    return this.#ground;
  }

  #findRest(settings: Settings, bodies: readonly RigidBody[], end: number): Rest | undefined {
    const simulation = this.#simulation;
    const [ownBody, otherBody] = bodies.map(({ userData }) =>
      userData ? frameOf(simulation, entityIndex(userData as Entity)) : SCENE_FRAME,
    );
    const place = frameOf(simulation, entityIndex(this.entity));
    if (!ownBody || !otherBody || !place) return undefined;
    const here = alongAxis(place, settings.axis);
    const own = relativeTo(ownBody, here);
    const key = keyOf(settings);
    const isGrounded = otherBody === SCENE_FRAME;
    const rests = this.#scene.storage(JointRest);
    const kept = rests.get(this.entity);
    const isSame = kept?.key === key && kept.isGrounded === isGrounded;
    if (isSame && isIntact(kept) && isSameFrame(own, kept.own)) return kept;

    const { to } = settings;
    const point = Array.isArray(to) ? [...to, 0, 0, 0, 1] : here;
    const there = hasTwoEnds(settings) ? (end < 0 ? point : frameOf(simulation, end)) : here;
    if (!there) return undefined;
    const other = relativeTo(otherBody, there);
    const rest = { key, isGrounded, own, other, length: vec3.distance(here, there) };
    rests.insert(this.entity, rest);
    return rest;
  }
}

const keyOf = (settings: Settings): string => `${hasTwoEnds(settings)} ${settings.to}`;

const isFrame = (frame: unknown): boolean =>
  Array.isArray(frame) && frame.length === 7 && frame.every(Number.isFinite);

/** It may come from a damaged save, and Rapier does not recover from NaN. */
const isIntact = ({ own, other, length }: Rest): boolean =>
  isFrame(own) && isFrame(other) && Number.isFinite(length);

function faultOf(settings: Settings, isLoose: boolean, isSelf: boolean): string | undefined {
  const { axis, min, max } = settings;
  if (isLoose) return 'is not inside a tag that has a body';
  if (isSelf) return 'names its own body in "to"';
  if (vec3.length(axis) < 1e-6) return 'has an axis of no length';
  return min !== null && max !== null && min > max ? 'has its min above its max' : undefined;
}
