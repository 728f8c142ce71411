// The systems of cameras that follow, orbit or fly.
import { defineSystem, join } from '../../core.ts';
import { component, hashMap } from '../../ecs/index.ts';
import { Camera, Framing, Rigged, Viewpoint } from './components.ts';
import { CameraRig } from './rig.ts';

const Rigs = component('camera-rig', hashMap<CameraRig>(), { transient: true });

defineSystem({
  name: 'camera-rig',
  phase: 'prepare',
  after: ['camera'],
  read: { cameras: Camera, rigged: Rigged },
  write: { rigs: Rigs },
  setup: ({ cameras, rigged }, scene) => ({ scene, moving: join(cameras, rigged) }),
  run({ cameras, rigs }, { scene, moving }) {
    const { count, indices } = moving.read();
    for (let i = 0; i < count; i++) {
      const camera = scene.entityAt(indices[i]);
      const settings = cameras.get(camera);
      if (!rigs.contains(camera)) rigs.insert(camera, new CameraRig(scene, camera));
      if (settings) rigs.get(camera)?.prepare(settings);
    }
  },
});

// Once everything has moved, and before the transforms, so that it is drawn between ticks too.
defineSystem({
  name: 'camera-rig',
  phase: 'after-physics',
  before: ['transform'],
  read: { cameras: Camera, rigged: Rigged, viewpoint: Viewpoint, framing: Framing },
  write: { rigs: Rigs },
  setup: ({ cameras, rigged }, scene) => ({ scene, moving: join(cameras, rigged) }),
  run({ cameras, rigs, viewpoint, framing }, { scene, moving }) {
    const { count, indices } = moving.read();
    for (let i = 0; i < count; i++) {
      const camera = scene.entityAt(indices[i]);
      const settings = cameras.get(camera);
      const isSteered = camera === viewpoint.camera && !framing.active;
      if (settings) rigs.get(camera)?.tick(settings, isSteered);
    }
  },
});
