import { defineFeature } from '../../core.ts';
import { Bob, Chase, FaceCamera, Lifetime, Path, Spin, Tween } from './components.ts';

export type * from './elements.ts';

defineFeature({
  name: 'behaviours',
  components: [Spin, Bob, Path, Chase, FaceCamera, Lifetime, Tween],
  events: {
    pathend: { help: 'A path that runs once has reached its last stop.' },
    tweenend: { help: 'A tween has made its last run.' },
  },
  load: () => import('./systems.ts'),
});
