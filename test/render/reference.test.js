// Holds the shading to three.js, the viewer that people will compare models with.
import { expect } from 'chai';
import * as three from 'three';
import { onEachBackend } from '../support/gpu.js';
import { screenshot } from '../support/pixels.js';
import { matte, sphere, stageTests } from './stage.js';

const size = 240;
const baseColor = [0.8, 0.3, 0.1, 1];
const color = (rgb) => new three.Color(...rgb.slice(0, 3));

/** Our fields, and those of a MeshPhysicalMaterial where their names differ. */
const cases = [
  ...[0.1, 0.4, 0.7, 1].flatMap((roughness) =>
    [0, 1].map((metalness) => [{ roughness, metalness }]),
  ),
  [{ roughness: 0.6, metalness: 0.5 }],
  [{ roughness: 0.4, ior: 2.2 }],
  [
    { roughness: 0.4, specular: { factor: 0.7, color: [0, 2, 4] } },
    { specularIntensity: 0.7, specularColor: color([0, 2, 4]) },
  ],
  [{ clearcoat: { factor: 1, roughness: 0.3 } }, { clearcoat: 1, clearcoatRoughness: 0.3 }],
  ...[0.3, 0.8].map((roughness) => [
    { sheen: { color: [0.2, 0.6, 1], roughness } },
    { sheen: 1, sheenColor: color([0.2, 0.6, 1]), sheenRoughness: roughness },
  ]),
  [{ roughness: 0.3, transmission: { factor: 0.7 } }, { transmission: 0.7 }],
  [{ emissive: [0, 0.1, 0.3] }, { emissive: color([0, 0.1, 0.3]) }],
];
const placeOf = (i) => [(i % 4) - 1.5, 1.5 - (i >> 2), 0];

/** A soft sky with one bright window. */
const panorama = Float32Array.from({ length: 128 * 64 * 4 }, (_, i) => {
  const [x, y] = [(i >> 2) % 128, i >> 9];
  return Math.abs(x - 80) < 8 && Math.abs(y - 20) < 6 ? 6 : [x / 200, 0.3, 1 - y / 64, 1][i % 4];
});

const setups = {
  'lamps and ambient light': {
    ours(stage) {
      stage.look({ ambient: [0.1, 0.1, 0.1] });
      stage.light({ direction: [-1, -2, -2], intensity: 2 });
      stage.light({ type: 'point', position: [-3, -1, 2], intensity: 12, range: 7 });
      stage.light({
        type: 'spot',
        position: [0, 0, 4],
        intensity: 10,
        innerAngle: 10,
        outerAngle: 20,
      });
    },
    theirs(scene) {
      const lights = [
        new three.DirectionalLight('#fff', 2),
        new three.PointLight('#fff', 12, 7),
        new three.SpotLight('#fff', 10, 0, Math.PI / 9, 0.5),
      ];
      [
        [1, 2, 2],
        [-3, -1, 2],
        [0, 0, 4],
      ].forEach((at, i) => lights[i].position.set(...at));
      scene.add(new three.AmbientLight('#fff', 0.1 * Math.PI), ...lights);
    },
  },
  'an environment': {
    ours(stage) {
      stage.light({ intensity: 0 });
      stage.look({
        environment: { kind: 'hdr', label: 'room', width: 128, height: 64, pixels: panorama },
      });
    },
    theirs(scene) {
      const halves = Uint16Array.from(panorama, three.DataUtils.toHalfFloat);
      scene.environment = Object.assign(
        new three.DataTexture(halves, 128, 64, three.RGBAFormat, three.HalfFloatType),
        {
          mapping: three.EquirectangularReflectionMapping,
          flipY: true,
          needsUpdate: true,
          minFilter: three.LinearFilter,
          magFilter: three.LinearFilter,
        },
      );
    },
  },
};

async function drawWithThree(light) {
  const renderer = new three.WebGLRenderer();
  const scene = Object.assign(new three.Scene(), { background: color([0, 0, 0]) });
  const geometry = new three.BufferGeometry()
    .setAttribute('position', new three.BufferAttribute(sphere.positions, 3))
    .setAttribute('normal', new three.BufferAttribute(sphere.normals, 3))
    .setIndex(new three.BufferAttribute(sphere.indices, 1));
  cases.forEach(([{ roughness = 1, metalness = 0, ior = 1.5 }, fields], i) => {
    const material = new three.MeshPhysicalMaterial({
      color: color(baseColor),
      roughness,
      metalness,
      ior,
      ...fields,
    });
    scene.add(new three.Mesh(geometry, material));
    scene.children[i].position.set(...placeOf(i));
  });
  light(scene);
  const camera = new three.PerspectiveCamera(50, 1, 0.1, 1000);
  camera.position.z = 4.6;
  renderer.setSize(size, size);
  document.body.prepend(renderer.domElement);
  renderer.render(scene, camera);
  const picture = await screenshot(renderer.domElement);
  renderer.domElement.remove();
  renderer.dispose();
  return picture;
}

onEachBackend((context) => {
  for (const [name, setup] of Object.entries(setups)) {
    stageTests(context)(`agrees with three.js on 16 materials under ${name}`, async (stage) => {
      setup.reference ??= await drawWithThree(setup.theirs);
      stage.resize(size, size);
      stage.view([0, 0, 4.6]);
      cases.forEach(([fields], i) =>
        stage.add(sphere, { ...matte, baseColor, ...fields }, { at: placeOf(i) }),
      );
      setup.ours(stage);
      const picture = await stage.shoot();
      expect(picture.share((r) => r > 40)).to.be.above(0.5);
      expect(picture.differenceFrom(setup.reference, 16)).to.be.below(0.005);
    });
  }
});
