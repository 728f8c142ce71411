import { component, flags } from '../../ecs/index.ts';
import { defineComponent } from '../../runtime/define-component.ts';
import * as field from '../../schema/types/index.ts';

export const Camera = defineComponent({
  name: 'camera',
  help: 'A viewpoint that looks along its entity’s −Z. The first in the document is active.',
  fields: {
    fov: field.number({
      default: 60,
      min: 1,
      max: 179,
      unit: '°',
      help: 'Vertical field of view.',
    }),
    near: field.number({ default: 0.1, min: 0.0001, unit: 'm', help: 'Nothing nearer is drawn.' }),
    far: field.number({ default: 1000, min: 0.001, unit: 'm', help: 'Nothing further is drawn.' }),
    lookAt: field.target({ help: 'A point or an entity to keep facing, in place of `rotation`.' }),
  },
});

/** Marks a camera that is active only while the scene has no other. */
export const FallbackCamera = component('fallback-camera', flags());
