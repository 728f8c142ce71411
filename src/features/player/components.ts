import { defineComponent } from '../../runtime/define-component.ts';
import * as field from '../../schema/types/index.ts';

export const Player = defineComponent({
  name: 'player',
  help: 'A first-person character: a capsule, centred on its entity, that the visitor steers.',
  fields: {
    speed: field.number({ default: 4, min: 0, unit: 'm/s', help: 'Walking speed.' }),
  },
});
