import * as three from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { FOV, pixelsOf } from './pictures.js';

const DECODERS = '/node_modules/three/examples/jsm/libs';
const FRACTIONS = [0.13, 0.47, 0.81];

/** The rest pose, then several times in each of up to three clips. */
function shotsOf(clips) {
  const chosen = new Set([0, clips.length >> 1, clips.length - 1].filter((index) => clips[index]));
  const timed = [...chosen].flatMap((clip) =>
    FRACTIONS.map((fraction) => ({ clip, time: fraction * clips[clip].duration })),
  );
  return [{}, ...timed];
}

/** A view from the front, a little above and to the right, that holds the box. */
function viewOf(box) {
  const { center, radius } = box.getBoundingSphere(new three.Sphere());
  const position = new three.Vector3(0.35, 0.25, 1).setLength(radius * 2.3).add(center);
  const [near, far] = [radius / 10, radius * 10];
  return { position: position.toArray(), lookAt: center.toArray(), near, far };
}

/** Draws models as three.js does. The sun's `rotation` is in degrees, as on a tag. */
export function openThree({ size, background, ambient, sun }) {
  const renderer = new three.WebGLRenderer({ antialias: false });
  renderer.setSize(size, size);
  const loader = new GLTFLoader()
    .setDRACOLoader(new DRACOLoader().setDecoderPath(`${DECODERS}/draco/gltf/`))
    .setKTX2Loader(new KTX2Loader().setTranscoderPath(`${DECODERS}/basis/`).detectSupport(renderer))
    .setMeshoptDecoder(MeshoptDecoder);
  const scene = new three.Scene();
  scene.background = new three.Color(background);
  const light = new three.DirectionalLight('#fff', sun.intensity);
  const angles = sun.rotation.map(three.MathUtils.degToRad);
  light.position.set(0, 0, 1).applyEuler(new three.Euler(...angles, 'YXZ'));
  scene.add(light, new three.AmbientLight(ambient, Math.PI));

  /** With no `position` for the camera, it frames every shot. */
  return async function draw(url, position) {
    const { scene: model, animations } = await loader.loadAsync(url);
    model.traverse((node) => void (node.frustumCulled = false));
    const mixer = new three.AnimationMixer(model);
    function pose({ clip, time }) {
      mixer.stopAllAction();
      if (clip !== undefined) mixer.clipAction(animations[clip]).play();
      mixer.setTime(time ?? 0);
      model.updateMatrixWorld(true);
      return model;
    }

    const shots = shotsOf(animations);
    const grow = (box, shot) => box.expandByObject(pose(shot), true);
    const view = position
      ? { position, lookAt: [0, 0, 0], near: 0.05, far: 100 }
      : viewOf(shots.reduce(grow, new three.Box3()));
    const camera = new three.PerspectiveCamera(FOV, 1, view.near, view.far);
    camera.position.set(...view.position);
    camera.lookAt(...view.lookAt);
    scene.add(model);
    const pictures = shots.map((shot) => {
      pose(shot);
      renderer.render(scene, camera);
      return pixelsOf(renderer.domElement);
    });
    scene.remove(model);
    return { view, shots, pictures };
  };
}
