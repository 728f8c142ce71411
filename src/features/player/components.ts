import { defineComponent } from '../../runtime/define-component.ts';
import * as field from '../../schema/types/index.ts';

const length = { min: 0, max: 1000, unit: 'm' };
const speed = { min: 0, max: 1000, unit: 'm/s' };

export const Player = defineComponent({
  name: 'player',
  help: 'A first-person character: a capsule, centred on its entity, that the visitor steers.',
  fields: {
    speed: field.number({ ...speed, default: 4, help: 'Walking speed.' }),
    sprintSpeed: field.optional(
      field.number({ ...speed, help: 'Speed with Shift held. By default, 1.75 times `speed`.' }),
      'auto',
    ),
    height: field.number({ ...length, min: 0.1, default: 1.8, help: 'From feet to crown.' }),
    radius: field.number({ ...length, min: 0.05, default: 0.3, help: 'Half its width.' }),
    jumpHeight: field.number({ ...length, default: 1.1, help: 'How far a jump lifts it.' }),
    stepHeight: field.number({ ...length, default: 0.35, help: 'The tallest step it walks up.' }),
    maxSlope: field.number({
      default: 46,
      min: 0,
      max: 85,
      unit: '°',
      help: 'The steepest slope it walks up. It slides down steeper ones.',
    }),
    lookSpeed: field.number({
      default: 0.15,
      min: 0,
      max: 10,
      unit: '°/px',
      help: 'How far the view turns as the pointer moves.',
    }),
    mass: field.number({ default: 80, min: 0, unit: 'kg', help: 'How hard it pushes bodies.' }),
  },
});
