import { columns, component, flags, resource } from '../ecs/index.ts';
import { AFFINE } from '../math/affine.ts';
import { declareComponent } from './define-component.ts';
import * as field from '../schema/types/index.ts';
import { Tree } from '../math/tree.ts';

/** Relative to the parent. After writing its columns, call `markModified`. */
export const Transform = declareComponent({
  name: 'transform',
  storage: 'columns',
  fields: {
    position: field.vector({ unit: 'm', help: 'Where it is, relative to its parent.' }),
    rotation: field.rotation({ help: 'Pitch, yaw and roll; applied as yaw, pitch, then roll.' }),
    scale: field.vector({
      default: [1, 1, 1],
      uniform: true,
      help: 'Stretches it and its children.',
    }),
  },
});

/** The entity that this one moves with. */
export const Parent = component('parent', columns({ entity: Float64Array }), {
  references: ['entity'],
});

/** Hides an entity and its descendants. Their physics goes on. */
export const Hidden = component('hidden', flags());

/** Where an entity is in the scene as of the last tick. Derived from `Transform` and `Parent`. */
export const WorldTransform = component(
  'world-transform',
  columns({ matrix: [Float32Array, AFFINE], visible: Uint8Array }),
  { transient: true },
);

/** Where an entity is drawn: between its last two ticks. For the `draw` phase alone. */
export const ShownTransform = component(
  'shown-transform',
  columns({ matrix: [Float32Array, AFFINE], visible: Uint8Array }),
  { transient: true },
);

/**
 * A transform between an entity and its parent, such as a bone's, as of the last tick. After
 * changing it, mark the entity's `Transform` as modified.
 */
export const Socket = component('socket', columns({ matrix: [Float32Array, AFFINE] }), {
  transient: true,
});

/** The same socket as it is drawn, for one that does not move in a straight line between ticks. */
export const ShownSocket = component('shown-socket', columns({ matrix: [Float32Array, AFFINE] }), {
  transient: true,
});

/** Parents and children by entity index. Derived from `Parent`. */
export const Hierarchy = resource('hierarchy', () => new Tree(), { transient: true });
