import { defineFeature, type Members } from '../../core.ts';
import { Ground, Terrain } from './components.ts';

export type * from './elements.ts';

const members: Members = {
  heightAt: (ecs, entity, x: number, z: number) =>
    ecs.storage(Ground).get(entity)?.heightAt(x, z) ?? NaN,
};

defineFeature({
  name: 'terrain',
  icon: 'M1.5 13L6 4l3 5.5 2-2.5 3.5 6zM4.5 7L6 8.2 7.6 7',
  components: [Terrain],
  tags: { 'game-terrain': { component: Terrain, members } },
  load: () => import('./systems.ts'),
});
