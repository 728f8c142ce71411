import { ShownTransform, Time } from '../../core.ts';
import type { SystemData } from '../../ecs/index.ts';
import { AFFINE } from '../../math/index.ts';
import { Followers, Stage } from '../../render.ts';
import { MaterialOverride } from '../materials/components.ts';
import { InstancedModel, LoadedModel, Model, ModelPose } from './components.ts';
import { StagedModel } from './staged-model.ts';

export const stagingAccess = {
  read: {
    sources: Model,
    loaded: LoadedModel,
    poses: ModelPose,
    shown: ShownTransform,
    overrides: MaterialOverride,
    instanced: InstancedModel,
    time: Time,
  },
  write: { stage: Stage },
};
type Data = SystemData<typeof stagingAccess.read, typeof stagingAccess.write>;

/** Keeps each loaded model on the stage, visiting only those that changed. */
export class ModelStaging {
  readonly #data: Data;
  readonly #staged = new Map<number, StagedModel>();
  readonly #loads;
  readonly #settings;
  readonly #overrideChanges;
  readonly #instanced;
  readonly #followers;
  readonly #poseChanges;

  constructor(data: Data) {
    this.#data = data;
    this.#loads = data.loaded.changes();
    this.#settings = data.sources.changes();
    this.#overrideChanges = data.overrides.changes();
    this.#instanced = data.instanced.changes();
    this.#followers = new Followers(data.stage.scene, data.shown, data.loaded, (index) =>
      this.#place(index, true),
    );
    this.#poseChanges = data.poses.changes();
  }

  update(): void {
    const staged = this.#staged;
    const loads = this.#loads.read();
    for (let i = 0; i < loads.count; i++) this.#replace(loads.indices[i]);
    const posed = this.#poseChanges.read();
    for (let i = 0; i < posed.count; i++) {
      const model = staged.get(posed.indices[i]);
      if (model) model.posed = true;
    }
    const settings = this.#settings.read();
    for (let i = 0; i < settings.count; i++) this.#place(settings.indices[i], true, true);
    const overridden = this.#overrideChanges.read();
    for (let i = 0; i < overridden.count; i++) this.#place(overridden.indices[i], true, true);
    const instanced = this.#instanced.read();
    for (let i = 0; i < instanced.count; i++) this.#place(instanced.indices[i], true);
    this.#followers.update();
    for (let i = 0; i < posed.count; i++) {
      if (staged.get(posed.indices[i])?.posed) this.#place(posed.indices[i], false);
    }
  }

  #replace(index: number): void {
    const { loaded, stage } = this.#data;
    const layout = loaded.getByIndex(index);
    this.#staged.get(index)?.dispose();
    if (layout) this.#staged.set(index, new StagedModel(stage.scene, layout, index));
    else this.#staged.delete(index);
    stage.contentVersion++;
    this.#place(index, true, true);
  }

  #place(index: number, moved: boolean, configure = false): void {
    const { sources, poses, overrides, instanced, shown, stage, time } = this.#data;
    const model = this.#staged.get(index);
    this.#followers.release(index);
    if (!model) return;
    const visible =
      shown.containsIndex(index) &&
      shown.columns.visible[index] === 1 &&
      !instanced.containsIndex(index);
    if (visible !== model.visible) stage.contentVersion++;
    const settings = (configure || visible !== model.visible) && sources.getByIndex(index);
    if (settings) model.configure(settings, visible, overrides.getByIndex(index));
    if (!model.visible) return;
    const pose = poses.getByIndex(index);
    pose?.sample(time);
    if (!pose && model.isRigid) model.follow(this.#followers);
    else model.place(shown.columns.matrix, index * AFFINE, pose, moved);
  }
}
