import { defineSystem, ShownTransform } from '../../core.ts';
import { AFFINE, aimLight } from '../../math/index.ts';
import { createLight, type Light as StageLight, Stage } from '../../render.ts';
import { Light } from './components.ts';

defineSystem({
  name: 'light',
  phase: 'draw',
  when: [Light],
  read: { lights: Light, shown: ShownTransform },
  write: { stage: Stage },
  setup: ({ lights, shown }) => ({
    readers: [lights.changes(), shown.changesAmong(lights)],
    staged: new Map<number, StageLight>(),
  }),
  run({ lights, shown, stage: { scene } }, { readers, staged }) {
    for (let r = 0; r < readers.length; r++) {
      const { count, indices } = readers[r].read();
      for (let i = 0; i < count; i++) {
        const index = indices[i];
        const source = shown.containsIndex(index) ? lights.getByIndex(index) : undefined;
        const light = staged.get(index) ?? createLight();
        scene.touch();
        if (!source) {
          scene.lights.delete(light);
          staged.delete(index);
          continue;
        }
        light.type = source.type;
        for (let channel = 0; channel < 3; channel++) light.color[channel] = source.color[channel];
        // A hidden light stays on the stage, so that hiding it does not bring back the sun.
        light.intensity = source.intensity * shown.columns.visible[index];
        light.range = source.range;
        light.shadows = source.shadows;
        light.innerAngle = Math.min(source.innerAngle, source.outerAngle);
        light.outerAngle = source.outerAngle;
        aimLight(light, shown.columns.matrix, index * AFFINE);
        scene.lights.add(light);
        staged.set(index, light);
      }
    }
  },
});
