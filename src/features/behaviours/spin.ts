import { quat, vec3 } from 'gl-matrix';
import { join } from '../../ecs/index.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { Time } from '../../runtime/time.ts';
import { Transform } from '../transform/components.ts';
import { Spin } from './components.ts';

const axis = new Float64Array(3);
const turn = new Float64Array(4);
const turned = new Float64Array(4);

defineSystem({
  name: 'spin',
  when: [Spin],
  read: { spins: Spin, time: Time },
  write: { transforms: Transform },
  setup: ({ spins, transforms }) => join(spins, transforms),
  run({ spins, transforms, time }, spinning) {
    const { rotation } = transforms.columns;
    const { count, indices } = spinning.read();
    for (let n = 0; n < count; n++) {
      const index = indices[n];
      const spin = spins.getByIndex(index);
      if (!spin?.speed) continue;
      for (let i = 0; i < 3; i++) axis[i] = spin.axis[i];
      if (vec3.squaredLength(axis) === 0) continue;
      const angle = (spin.speed * time.delta * Math.PI) / 180;
      quat.setAxisAngle(turn, vec3.normalize(axis, axis), angle);
      for (let i = 0; i < 4; i++) turned[i] = rotation[index * 4 + i];
      quat.normalize(turned, quat.multiply(turned, turned, turn));
      for (let i = 0; i < 4; i++) rotation[index * 4 + i] = turned[i];
      transforms.markModified(index);
    }
  },
});
