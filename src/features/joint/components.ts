import { declareComponent, type Field, field } from '../../core.ts';
import { component, hashMap } from '../../ecs/index.ts';

type OptionalNumber = Field<number | null, number | null>;

const optionalNumber = (unit: string, help: string, min?: number): OptionalNumber =>
  field.optional(field.number({ unit, help, min }));

export const Joint = declareComponent({
  name: 'joint',
  help: 'Joins the body that it is in to another, or to the scene, at the place where it stands.',
  fields: {
    type: field.choice(['fixed', 'ball', 'hinge', 'slider', 'spring', 'rope'], {
      help: 'How the body may still move.',
    }),
    to: field.target({ help: 'The other body. A spring or a rope ends there, or at a point.' }),
    axis: field.vector({ default: [0, 1, 0], help: 'What it turns about or slides along.' }),
    min: optionalNumber('° or m', 'How far it can turn or slide backwards, as a negative number.'),
    max: optionalNumber('° or m', 'How far it can turn or slide forwards.'),
    motorSpeed: optionalNumber('°/s or m/s', 'Keeps it turning or sliding.'),
    motorTarget: optionalNumber('° or m', 'Pulls it to this angle or place.'),
    motorForce: optionalNumber('N·m or N', 'The most that the motor can give.', 0),
    length: field.optional(
      field.number({ min: 0, unit: 'm', help: 'Of a spring or a rope. By default, as it starts.' }),
      'auto',
    ),
    stiffness: field.number({ default: 100, min: 0, help: 'Of a spring, or of `motor-target`.' }),
    damping: field.number({ default: 20, min: 0, help: 'Calms a spring, or `motor-target`.' }),
    collide: field.flag({ help: 'The two bodies still collide, as on any spring or rope.' }),
  },
});

/** How a joint stood when it was made. It is saved, so that an open door knows where shut is. */
export interface Rest {
  /** The settings that it was worked out for. */
  readonly key: string;
  /** Its other end is no body. */
  readonly isGrounded: boolean;
  /** A position and a quaternion in each body's space. */
  readonly own: number[];
  readonly other: number[];
  readonly length: number;
}

export const JointRest = component('joint-rest', hashMap<Rest>());
