import { defineFeature, type Entity, field } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Camera, Rigged } from './components.ts';
import { SwitchCamera } from './intents.ts';
import './systems.ts';

export type * from './elements.ts';
export { Camera, SwitchCamera };

function activate(ecs: World, camera: Entity, seconds = 0): void {
  ecs.intents(SwitchCamera).send({ camera, seconds });
}

defineFeature({
  name: 'camera',
  icon: 'M1.5 4.5h9v7h-9zM10.5 7l4-2.2v6.4l-4-2.2',
  components: [Camera],
  tags: { 'game-camera': { component: Camera, members: { activate } } },
  deeds: {
    camera: {
      help: 'Makes a camera the active one. The value is how many seconds to blend for.',
      component: Camera,
      value: field.optional(field.number(), null),
      run: ({ ecs, entity, value }) => activate(ecs, entity, value ?? 0),
    },
  },
  when: [Rigged],
  load: () => import('./rigs.ts'),
});
