import { type Entity, entityIndex, ShownSocket, Socket, Time, Transform } from '../../core.ts';
import type { ChangeReader, World } from '../../ecs/index.ts';
import { AFFINE, copyAffine } from '../../math/index.ts';
import { LAST_TICK, LoadedModel, ModelPose } from '../model/components.ts';

export interface Attachment {
  readonly entity: Entity;
  /** The index of the model's entity. */
  readonly model: number;
  /** -1 while the model has no such node. */
  readonly node: number;
  /** Of the pose that its socket was last taken from. */
  version: number;
}

const NONE: readonly Attachment[] = [];
const AT_REST = -2;

/** Keeps the sockets of attached entities on their nodes. */
export class Sockets {
  readonly #byModel = new Map<number, Attachment[]>();
  readonly #layouts;
  readonly #poses;
  readonly #sockets;
  readonly #shownSockets;
  readonly #transforms;
  readonly #time;
  readonly #tickChanges: ChangeReader;
  readonly #frameChanges: ChangeReader;

  constructor(world: World) {
    this.#layouts = world.storage(LoadedModel);
    this.#poses = world.storage(ModelPose);
    this.#sockets = world.storage(Socket);
    this.#shownSockets = world.storage(ShownSocket);
    this.#transforms = world.storage(Transform);
    this.#time = world.resources.get(Time);
    this.#tickChanges = this.#poses.changes();
    this.#frameChanges = this.#poses.changes();
  }

  on(model: number): readonly Attachment[] {
    return this.#byModel.get(model) ?? NONE;
  }

  add(attachment: Attachment): void {
    const { entity, model, node } = attachment;
    const siblings = this.#byModel.get(model) ?? [];
    siblings.push(attachment);
    this.#byModel.set(model, siblings);
    if (node < 0) return;
    this.#sockets.add(entity);
    this.#shownSockets.add(entity);
    this.#take(attachment, false);
    this.#take(attachment, true);
  }

  remove(attachment: Attachment): void {
    const { entity, model } = attachment;
    const siblings = this.#byModel.get(model) ?? [];
    siblings.splice(siblings.indexOf(attachment), 1);
    if (siblings.length === 0) this.#byModel.delete(model);
    if (this.#sockets.remove(entity)) this.#transforms.markModified(entityIndex(entity));
    this.#shownSockets.remove(entity);
  }

  /** Follows the models that have moved: to the last tick, or to the moment that is `shown`. */
  follow(shown: boolean): void {
    const { count, indices } = (shown ? this.#frameChanges : this.#tickChanges).read();
    for (let i = 0; i < count; i++) {
      const attachments = this.on(indices[i]);
      const pose = this.#poses.getByIndex(indices[i]);
      for (let a = 0; a < attachments.length; a++) {
        const { node, version } = attachments[a];
        if (node < 0 || (pose && !pose.moves[node])) continue;
        if (shown || version !== (pose?.version ?? AT_REST)) this.#take(attachments[a], shown);
      }
    }
  }

  #take(attachment: Attachment, shown: boolean): void {
    const pose = this.#poses.getByIndex(attachment.model);
    const source = pose ?? this.#layouts.getByIndex(attachment.model);
    if (!source) return;
    pose?.sample(shown ? this.#time : LAST_TICK);
    if (!shown) attachment.version = pose?.version ?? AT_REST;
    const sockets = shown ? this.#shownSockets : this.#sockets;
    const index = entityIndex(attachment.entity);
    copyAffine(sockets.columns.matrix, index * AFFINE, source.matrices, attachment.node * AFFINE);
    (shown ? sockets : this.#transforms).markModified(index);
  }
}
