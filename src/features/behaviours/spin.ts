import { quat } from 'gl-matrix';
import { defineSystem, join, Time, Transform } from '../../core.ts';
import { RADIANS } from '../../math/index.ts';
import { Spin } from './components.ts';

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
      if (!spin || !spin.speed) continue;
      const { axis } = spin;
      const length = Math.sqrt(axis[0] ** 2 + axis[1] ** 2 + axis[2] ** 2);
      if (length === 0) continue;
      const halfAngle = (spin.speed * time.delta * RADIANS) / 2;
      for (let i = 0; i < 3; i++) turn[i] = (axis[i] / length) * Math.sin(halfAngle);
      turn[3] = Math.cos(halfAngle);
      for (let i = 0; i < 4; i++) turned[i] = rotation[index * 4 + i];
      quat.normalize(turned, quat.multiply(turned, turned, turn));
      for (let i = 0; i < 4; i++) rotation[index * 4 + i] = turned[i];
      transforms.markModified(index);
    }
  },
});
