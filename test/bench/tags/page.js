// From setting the markup to the end of the first frame's work on the main thread.
import { COLOR, STAGE, xOf, zOf } from '../cubes/scene.js';
import { stageOf } from '../support/stages/game-elements.js';

const tags = (name, count, more) =>
  Array.from(
    { length: count },
    (_, i) => `<${name} position="${xOf(i)} 0 ${zOf(i)}" color="${COLOR}" ${more}></${name}>`,
  ).join('');

/** Resolves with the time of the first call that submits a frame, as the GPU then takes its own. */
const firstSubmit = (world) =>
  new Promise((resolve) => {
    const submit = GPUQueue.prototype.submit;
    GPUQueue.prototype.submit = function (buffers) {
      submit.call(this, buffers);
      queueMicrotask(() => world().stats.frames > 0 && resolve(performance.now()));
    };
  });

export async function loadOurs() {
  // A world that draws nothing fetches the engine, as A-Frame's script does.
  document.body.innerHTML = '<game-world manual renderer="none"></game-world>';
  await document.body.firstChild.ready;
}

export async function buildOurs(count) {
  const markup = tags('game-mesh', count, 'roughness="1"');
  const submitted = firstSubmit(() => document.querySelector('game-world'));
  const start = performance.now();
  await stageOf('webgpu', STAGE, markup);
  return (await submitted) - start;
}

export async function loadAFrame(folder) {
  const script = Object.assign(document.createElement('script'), {
    src: `${folder}/dist/aframe-master.min.js`,
  });
  await new Promise((onload) => document.head.append(Object.assign(script, { onload })));
}

export async function buildAFrame(count) {
  const { position, pitch, fov } = STAGE.camera;
  const markup = `<a-scene embedded background="color: black" renderer="antialias: false"
      loading-screen="enabled: false" xr-mode-ui="enabled: false" style="width: 320px; height: 180px">
    <a-entity camera="fov: ${fov}" position="${position.join(' ')}" rotation="${pitch} 0 0"></a-entity>
    <a-light type="directional" position="0.24 0.82 0.52" intensity="${Math.PI}"></a-light>
    ${tags('a-box', count, 'roughness="1"')}</a-scene>`;
  const start = performance.now();
  document.body.innerHTML = markup;
  const scene = document.querySelector('a-scene');
  await new Promise((resolve) => scene.addEventListener('renderstart', resolve));
  return new Promise((resolve) => {
    scene.object3D.onAfterRender = () => {
      scene.renderer.setAnimationLoop(null);
      resolve(performance.now() - start);
    };
  });
}
