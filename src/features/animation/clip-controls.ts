import { entityIndex } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { type ClipControls, LoadedModel } from '../model/components.ts';
import { Animation } from './components.ts';

/** Lets features that know only of models play their clips. */
export function clipControls(scene: World): ClipControls {
  const animations = scene.storage(Animation);
  return {
    play(entity, clip, loop) {
      if (!clip) return void animations.remove(entity);
      if (!animations.contains(entity)) animations.insert(entity, Animation.create());
      const index = entityIndex(entity);
      animations.columns.clip[index] = clip;
      animations.columns.loop[index] = loop;
      animations.markModified(index);
    },
    durationOf(entity) {
      const wanted = animations.get(entity)?.clip;
      const clips = scene.storage(LoadedModel).get(entity)?.asset.clips;
      return clips?.find(({ name }) => wanted === '' || name === wanted)?.duration ?? 0;
    },
  };
}
