import type { Collider as RapierCollider, RigidBody } from '@dimforge/rapier3d-compat';
import { component, hashMap } from '../../ecs/index.ts';
import { defineComponent } from '../../runtime/define-component.ts';
import { defineSceneExtension } from '../../runtime/define-extension.ts';
import * as field from '../../schema/types/index.ts';

export const Body = defineComponent({
  name: 'body',
  explicit: true,
  fields: {
    type: field.choice(['dynamic', 'fixed', 'kinematic'], {
      help: 'Physics moves a dynamic body, you move a kinematic one, and a fixed one stays.',
    }),
  },
});

export const Collider = defineComponent({
  name: 'collider',
  fields: {
    shape: field.choice(['auto', 'box', 'sphere', 'capsule', 'cylinder', 'cone', 'hull', 'mesh']),
  },
});

export const Gravity = defineSceneExtension({
  name: 'gravity',
  fields: {
    acceleration: field.vector({
      default: [0, -9.81, 0],
      unit: 'm/s²',
      help: 'The pull on bodies.',
    }),
  },
});

/** An entity's objects in Rapier, for scripts. */
export const PhysicsHandles = component(
  'physics-handles',
  hashMap<{ readonly rigidBody: RigidBody; readonly colliders: readonly RapierCollider[] }>(),
  { transient: true },
);
