import {
  Diagnostics,
  type Entity,
  entityIndex,
  type ModelCamera,
  Parent,
  Transform,
  unknownName,
} from '../../core.ts';
import { component, hashMap, Removed, type World } from '../../ecs/index.ts';
import { Camera } from '../camera/components.ts';
import { LAST_TICK, LoadedModel, Model, ModelPose } from '../model/components.ts';
import { Body, CharacterBody } from '../physics/components.ts';
import { Attach } from './components.ts';
import { placeAtNode } from './place-at-node.ts';
import { type Attachment, Sockets } from './sockets.ts';

/** How a player or dynamic body stood relative to the node that it was first put at. */
const StartOffset = component(
  'start-offset',
  hashMap<{ readonly position: number[]; readonly rotation: number[] }>(),
);

const NO_PARENT = {
  code: 'attach-without-model',
  message: '"attach" names a node of a model, so its tag must be directly inside a <game-model>.',
};

const NO_PERSPECTIVE = {
  code: 'orthographic-camera',
  message: 'The model’s camera is orthographic, but a <game-camera> looks in perspective.',
};

/** Finds the node that each `Attach` names, whenever it, its entity or its model changes. */
export class Attaching {
  readonly sockets: Sockets;
  readonly #world: World;
  readonly #attachments = new Map<number, Attachment>();
  readonly #lenses = new Map<Entity, ModelCamera>();
  readonly #wishes;
  readonly #ownChanges;
  readonly #loads;

  constructor(world: World) {
    this.#world = world;
    this.sockets = new Sockets(world);
    this.#wishes = world.storage(Attach);
    this.#ownChanges = [
      this.#wishes.changes(),
      world.storage(Parent).changes(),
      world.storage(Body).changes(),
      world.storage(CharacterBody).changes(),
    ];
    this.#loads = world.storage(LoadedModel).changes();
  }

  update(): void {
    for (let r = 0; r < this.#ownChanges.length; r++) {
      const { count, indices, kinds } = this.#ownChanges[r].read();
      for (let i = 0; i < count; i++) {
        const wasRemoved = r === 0 && kinds[i] & Removed;
        if (wasRemoved || this.#wishes.containsIndex(indices[i])) this.#resolve(indices[i]);
      }
    }
    const { count, indices } = this.#loads.read();
    for (let i = 0; i < count; i++) {
      for (const { entity } of [...this.sockets.on(indices[i])]) this.#resolve(entityIndex(entity));
    }
  }

  #resolve(index: number): void {
    const world = this.#world;
    const previous = this.#attachments.get(index);
    if (previous) this.sockets.remove(previous);
    this.#attachments.delete(index);
    const name = this.#wishes.getByIndex(index)?.node;
    if (previous) this.#fitLens(previous.entity, undefined);
    if (!name) return;

    const entity = world.entityAt(index);
    const parent = world.storage(Parent).get(entity)?.entity as Entity | undefined;
    const diagnostics = world.resources.get(Diagnostics);
    if (!parent || !world.storage(Model).contains(parent))
      return diagnostics.warn(NO_PARENT, entity);
    const layout = world.storage(LoadedModel).get(parent);
    const node = layout?.nodesByName.get(name) ?? -1;
    if (layout && node < 0) {
      diagnostics.warn(unknownName('node', name, [...layout.nodesByName.keys()]), entity);
    }
    const attachment = { entity, model: entityIndex(parent), node, version: -1 };
    const isFree =
      world.storage(CharacterBody).contains(entity) ||
      world.storage(Body).get(entity)?.type === 'dynamic';
    if (isFree) {
      const wasHeld = previous?.entity === entity && previous.node >= 0;
      if (this.#start(attachment, wasHeld)) return;
    }
    this.#attachments.set(index, attachment);
    this.sockets.add(attachment);
    this.#fitLens(entity, layout?.asset.nodes[node]?.camera);
  }

  /** Puts an entity that moves by itself at its node, and lets go. False if it has yet to load. */
  #start({ entity, model, node }: Attachment, wasHeld: boolean): boolean {
    const world = this.#world;
    const transforms = world.storage(Transform);
    const local = transforms.get(entity);
    if (!local) return false;
    // Taken at once, since it may fall while its model loads.
    const offset = world.storage(StartOffset).getOrInsert(entity, () => ({
      position: [...local.position],
      rotation: [...local.rotation],
    }));
    const pose = world.storage(ModelPose).getByIndex(model);
    const { matrices } = pose ?? world.storage(LoadedModel).getByIndex(model) ?? {};
    if (!matrices || node < 0) return false;
    pose?.sample(LAST_TICK);
    // What is dropped from a hand keeps the size that it had there.
    const placed = placeAtNode(matrices, node, wasHeld ? local : offset, wasHeld);
    const scale = placed.scale.map((part, axis) => part * local.scale[axis]);
    transforms.insert(entity, { ...placed, scale });
    this.#wishes.remove(entity);
    return true;
  }

  /** Gives a camera the file's lens, except in the fields that its author has set. */
  #fitLens(entity: Entity, lens: ModelCamera | undefined): void {
    const camera = this.#world.storage(Camera).get(entity);
    const fitted = this.#lenses.get(entity);
    if (camera && lens) this.#lenses.set(entity, lens);
    else this.#lenses.delete(entity);
    if (!camera) return;
    if (lens?.height) this.#world.resources.get(Diagnostics).warn(NO_PERSPECTIVE, entity);
    for (const key of ['fov', 'near', 'far'] as const) {
      const standard = Camera.fields[key].default;
      if (camera[key] === (fitted?.[key] ?? standard)) camera[key] = lens?.[key] ?? standard;
    }
  }
}
