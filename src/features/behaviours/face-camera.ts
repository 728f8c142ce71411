import { vec3 } from 'gl-matrix';
import {
  defineSystem,
  Hierarchy,
  join,
  ShownSocket,
  ShownTransform,
  Transform,
  WorldTransform,
} from '../../core.ts';
import { Removed, type SystemData } from '../../ecs/index.ts';
import {
  AFFINE,
  composeAffine,
  copyAffine,
  isUsableAffine,
  lengthAt,
  multiplyAffine,
} from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { FaceCamera } from './components.ts';

const read = {
  facers: FaceCamera,
  locals: Transform,
  worlds: WorldTransform,
  sockets: ShownSocket,
  tree: Hierarchy,
  stage: Stage,
};
const write = { shown: ShownTransform };
type Data = SystemData<typeof read, typeof write>;

const pose = new Float32Array(AFFINE);
const [right, up, back] = [0, 3, 6].map((at) => pose.subarray(at, at + 3));

/** Turns `pose` to the camera. Its scale is the entity's own as of the last tick. */
function face({ stage, worlds }: Data, index: number, isUpright: boolean): void {
  const camera = stage.camera.matrix;
  for (let i = 0; i < 3; i++) {
    back[i] = camera[9 + i] - pose[9 + i];
    up[i] = camera[3 + i];
  }
  if (isUpright) {
    back[1] = 0;
    vec3.set(up, 0, 1, 0);
  }
  if (vec3.squaredLength(vec3.cross(right, up, back)) < 1e-12) {
    for (let i = 0; i < 3; i++) right[i] = camera[i];
    vec3.cross(back, right, up);
  }
  vec3.cross(up, vec3.normalize(back, back), vec3.normalize(right, right));
  for (let axis = 0; axis < 9; axis += 3) {
    const scale = lengthAt(worlds.columns.matrix, index * AFFINE + axis);
    for (let i = axis; i < axis + 3; i++) pose[i] *= scale;
  }
}

function show(data: Data, index: number, isRoot: boolean): void {
  const { facers, locals, sockets, shown, tree } = data;
  const { matrix } = shown.columns;
  const at = index * AFFINE;
  if (isRoot) {
    copyAffine(pose, 0, matrix, at);
  } else {
    composeAffine(pose, 0, locals.columns, index);
    if (sockets.containsIndex(index)) multiplyAffine(pose, 0, sockets.columns.matrix, at, pose, 0);
    multiplyAffine(pose, 0, matrix, tree.parent(index) * AFFINE, pose, 0);
  }
  const facer = facers.getByIndex(index);
  if (facer) face(data, index, facer.mode === 'upright');
  let isSame = true;
  for (let i = 0; isSame && i < AFFINE; i++) isSame = pose[i] === matrix[at + i];
  if (isSame || !isUsableAffine(pose, 0)) return;
  copyAffine(matrix, at, pose, 0);
  shown.markModified(index);
}

defineSystem({
  name: 'face-camera',
  phase: 'draw',
  when: [FaceCamera],
  after: ['transform'],
  // The camera is placed after shapes are staged, so this sees where it was in the last frame.
  before: ['mesh?', 'model?', 'light?'],
  read,
  write,
  setup: ({ facers, shown }) => join(facers, shown),
  run(data, facing) {
    const { count, indices } = facing.read();
    for (let n = 0; n < count; n++) {
      const root = indices[n];
      for (let node = root; node >= 0; node = data.tree.next(node, root)) {
        show(data, node, node === root);
      }
    }
  },
});

defineSystem({
  name: 'face-camera',
  phase: 'prepare',
  when: [FaceCamera],
  read: { facers: FaceCamera },
  write: { locals: Transform },
  setup: ({ facers }) => facers.changes(),
  run({ locals }, changes) {
    const { count, indices, kinds } = changes.read();
    // This has it drawn with its own rotation again.
    for (let i = 0; i < count; i++) if (kinds[i] & Removed) locals.markModified(indices[i]);
  },
});
