// Small models, and a flat view of them in which x runs from -4 to 4 and y from -2.25 to 2.25.
import { GltfBuilder } from '../../support/gltf.js';
import { expectColor, screenshot } from '../../support/pixels.js';

export const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];

/** A quaternion for a turn about z. */
export const roll = (degrees) => [
  ...[0, 0],
  Math.sin((degrees * Math.PI) / 360),
  Math.cos((degrees * Math.PI) / 360),
];

const SQUARE = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0].map((part) => part / 2);

export const everyCorner = (values) => Array(6).fill(values).flat();

export class Fixture extends GltfBuilder {
  unlit(color) {
    return this.add('materials', {
      pbrMetallicRoughness: { baseColorFactor: [...color.map((part) => part / 255), 1] },
      extensions: { KHR_materials_unlit: {} },
    });
  }

  /** A node with a red square, one metre wide, that faces +z. */
  square(node = {}, primitive = {}) {
    const attributes = { POSITION: this.accessor(SQUARE), ...primitive.attributes };
    return this.meshNode({ material: this.unlit(RED), ...primitive, attributes }, node);
  }

  /** A square that one joint moves. */
  skinnedSquare(joint, node = {}, primitive = {}) {
    const attributes = {
      JOINTS_0: this.accessor(new Uint8Array(24), 'VEC4'),
      WEIGHTS_0: this.accessor(everyCorner([1, 0, 0, 0]), 'VEC4'),
    };
    const skin = this.add('skins', { joints: [joint] });
    return this.square({ skin, ...node }, { ...primitive, attributes });
  }

  /** The part of a primitive that gives it one morph target, which moves all of it. */
  shiftedBy(shift) {
    return { targets: [{ POSITION: this.accessor(everyCorner(shift)) }] };
  }

  /** A clip that takes a node from one place to another in a second. */
  slide(name, node, from, to = from) {
    this.clip(name, [{ node, path: 'translation', times: [0, 1], values: [...from, ...to] }]);
  }

  light(light, node) {
    this.json.extensions ??= { KHR_lights_punctual: { lights: [] } };
    const index = this.json.extensions.KHR_lights_punctual.lights.push(light) - 1;
    return this.add('nodes', { ...node, extensions: { KHR_lights_punctual: { light: index } } });
  }
}

const FLAT_CAMERA = '<game-camera position="0 0 25.718" fov="10"></game-camera>';

export const flatScene = (html) =>
  `<game-scene background="black" ambient="black">${html}${FLAT_CAMERA}</game-scene>`;

/** The picture after `ticks`, as a function from x and y to a colour. */
export async function view(world, ticks = 0) {
  await world.settled();
  world.step(ticks);
  await world.settled();
  const picture = await screenshot(world);
  return (x, y) => picture.at(0.5 + x / 8, 0.5 - y / 4.5);
}

/** Each expectation is `[x, y, colour]`. */
export async function expectView(world, ticks, ...expectations) {
  const colorAt = await view(world, ticks);
  for (const [x, y, color] of expectations) expectColor(colorAt(x, y), color);
}
