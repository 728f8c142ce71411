import { GltfBuilder } from '../../support/gltf.js';

/** 4 m high and 7.1 m wide, in a world of 160×90. */
export const CAMERA = '<game-camera position="0 0 4" fov="53.13"></game-camera>';

/** The place in the picture of a point on the plane z = 0. */
export const placeOf = (x, y) => [0.5 + (x / 4) * (9 / 16), 0.5 - y / 4];

/** A 1 m square that rests at the origin. A joint, or a morph target, has moved it to x = 2. */
export function movedSquare(by) {
  const gltf = new GltfBuilder();
  const four = (...values) => Array(4).fill(values).flat();
  const POSITION = gltf.accessor([-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0]);
  const indices = gltf.accessor(Uint16Array.of(0, 1, 2, 0, 2, 3), 'SCALAR');
  if (by === 'morph') {
    const targets = [{ POSITION: gltf.accessor(four(2, 0, 0)) }];
    gltf.meshNode({ attributes: { POSITION }, indices, targets }, { weights: [1] });
  } else {
    const JOINTS_0 = gltf.accessor(new Uint16Array(16), 'VEC4');
    const WEIGHTS_0 = gltf.accessor(four(1, 0, 0, 0), 'VEC4');
    const skin = gltf.add('skins', { joints: [gltf.add('nodes', { translation: [2, 0, 0] })] });
    gltf.meshNode({ attributes: { POSITION, JOINTS_0, WEIGHTS_0 }, indices }, { skin });
  }
  return gltf.url();
}

/** The share of the pixels in a square about a point on the plane z = 0 for which `test` holds. */
export function shareNear(picture, x, y, side, test) {
  const [[left, top], [right, bottom]] = [-0.5, 0.5].map((s) =>
    placeOf(x + side * s, y - side * s),
  );
  const results = [];
  for (let v = top; v < bottom; v += 1 / picture.height) {
    for (let u = left; u < right; u += 1 / picture.width) results.push(test(...picture.at(u, v)));
  }
  return results.filter(Boolean).length / results.length;
}
