import { defineSystem, HeldAsset, SceneAssets, takeChanges } from '../../core.ts';
import { type Image, type Sky, Stage } from '../../render.ts';
import { Ambient, Environment, SkyPictures } from './components.ts';

/** Null until all have loaded. The same faces give the same array, which is uploaded once. */
function skyOf(
  held: readonly HeldAsset<Image>[],
  urls: readonly string[],
  before: Sky | null,
): Sky | null {
  const faces = held.map((face, i) => face.get(urls[i] ?? '')).slice(0, urls.length);
  if (!faces.every((face) => face !== undefined)) return null;
  if (faces.length < 6) return faces[0] ?? null;
  return Array.isArray(before) && faces.every((face, i) => face === before[i]) ? before : faces;
}

defineSystem({
  name: 'sky and environment',
  phase: 'draw',
  read: { ambient: Ambient, environment: Environment, sky: SkyPictures },
  write: { stage: Stage, assets: SceneAssets },
  setup({ assets }) {
    const hold = (): HeldAsset<Image> =>
      new HeldAsset<Image>(assets, 'image', () => (state.isStale = true));
    const seen = { ambient: {}, environment: {}, sky: {} };
    const state = {
      ...seen,
      isStale: false,
      light: hold(),
      faces: Array.from({ length: 6 }, hold),
    };
    return state;
  },
  run({ ambient, environment, sky, stage: { scene } }, state) {
    if (takeChanges(state.ambient, ambient)) state.isStale = true;
    if (takeChanges(state.environment, environment)) state.isStale = true;
    if (!takeChanges(state.sky, sky) && !state.isStale) return;
    state.isStale = false;
    const { look } = scene;
    look.sky = skyOf(state.faces, sky.src, look.sky);
    const image = state.light.get(environment.src ?? '');
    const [r, g, b] = ambient.color ?? [0, 0, 0];
    look.ambient = [r * ambient.intensity, g * ambient.intensity, b * ambient.intensity];
    look.environment = image ?? (ambient.color || environment.src === null ? 'none' : 'sky');
    look.environmentIntensity = environment.intensity * (image ? 1 : ambient.intensity);
    scene.touch();
  },
});
