import { MeshBuilder } from '../../tools/mesh-builder.js';
import { stained, steel } from './finishes.js';

const STAVES = 16;
// A hair under 0.4: Rapier lets cylinders that touch exactly sink into each other at first.
const HALF_HEIGHT = 0.3999;
const radiusAt = (y) => 0.325 - 0.06 * (y / HALF_HEIGHT) ** 2;
const oak = stained('#e2ae78');

function addHoop(mesh, from, to) {
  const profile = [
    [radiusAt(from) - 0.006, from - 0.004],
    [radiusAt(from) + 0.007, from],
    [radiusAt(to) + 0.007, to],
    [radiusAt(to) - 0.006, to + 0.004],
  ];
  mesh.lathe(steel, profile, STAVES);
}

/** The rim, the sunken head and two hoops of the upper half. */
function addEnd(mesh) {
  const [outer, inner] = [radiusAt(HALF_HEIGHT), radiusAt(HALF_HEIGHT) - 0.025];
  const head = HALF_HEIGHT - 0.035;
  // prettier-ignore
  mesh.lathe(oak, [[outer, HALF_HEIGHT], [inner, HALF_HEIGHT], [inner, head]], STAVES, 2);
  mesh.grid(stained('#d2a472'), STAVES, 1, (column, row) => {
    const angle = (column / STAVES) * 2 * Math.PI;
    const [x, z] = [Math.sin(angle), Math.cos(angle)].map((value) => value * inner * (1 - row));
    return { position: [x, head, z], normal: [0, 1, 0], uv: [x * 1.2, z * 1.2] };
  });
  addHoop(mesh, 0.135, 0.18);
  addHoop(mesh, 0.315, 0.37);
}

/** A barrel 0.8 m tall and 0.65 m wide, centred on its origin. */
export function barrel() {
  const mesh = new MeshBuilder();
  const heights = [-1, -0.7, -0.35, 0, 0.35, 0.7, 1].map((part) => part * HALF_HEIGHT);
  const belly = heights.map((y) => [radiusAt(y), y]);
  mesh.lathe(oak, belly, STAVES, 2);
  addEnd(mesh);
  addEnd(mesh.at([0, 0, 0], [180, 0, 0]));
  return [{ name: 'Barrel', mesh }];
}
