import { defineSceneExtension, field } from '../../core.ts';

/** A feature that draws a view itself, as snow does `snow-light`, follows this resource's `mode`. */
export const DebugView = defineSceneExtension({
  name: 'debug-view',
  help: 'Shows what the scene is made of, in place of its picture or over it.',
  fields: {
    mode: field.choice(
      ['none', 'normals', 'uvs', 'depth', 'wireframe', 'colliders', 'shadow-maps', 'snow-light'],
      { help: 'Shows what the scene is made of, in place of its picture or over it.' },
    ),
  },
});

export type DebugMode = typeof DebugView.fields.mode.default;
