import { declareComponent, field } from '../../core.ts';

/** The component of `<game-joint>`, which ties a body to another or to a point. */
export const Joint = declareComponent({
  name: 'joint',
  help: 'Joins the body that it is in to another, or to the scene, at the place where it stands.',
  fields: {
    type: field.choice(['fixed', 'ball', 'hinge', 'slider', 'spring', 'rope'], {
      help: 'How the body may still move.',
    }),
    to: field.target({ help: 'The other body. A spring or a rope ends there, or at a point.' }),
    axis: field.vector({ default: [0, 1, 0], help: 'What it turns about or slides along.' }),
    min: field.optional(
      field.number({
        unit: '° or m',
        help: 'How far it can turn or slide backwards, as a negative number.',
      }),
    ),
    max: field.optional(
      field.number({ unit: '° or m', help: 'How far it can turn or slide forwards.' }),
    ),
    motorSpeed: field.optional(
      field.number({ unit: '°/s or m/s', help: 'Keeps it turning or sliding.' }),
    ),
    motorTarget: field.optional(
      field.number({ unit: '° or m', help: 'Pulls it to this angle or place.' }),
    ),
    motorForce: field.optional(
      field.number({ min: 0, unit: 'N·m or N', help: 'The most that the motor can give.' }),
    ),
    length: field.optional(
      field.number({ min: 0, unit: 'm', help: 'Of a spring or a rope. By default, as it starts.' }),
      'auto',
    ),
    stiffness: field.number({ default: 100, min: 0, help: 'Of a spring, or of `motor-target`.' }),
    damping: field.number({ default: 20, min: 0, help: 'Calms a spring, or `motor-target`.' }),
    collide: field.flag({ help: 'The two bodies still collide, as on any spring or rope.' }),
  },
});
