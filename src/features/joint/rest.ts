import { component, hashMap } from '../../ecs/index.ts';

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
