import { defineSceneExtension, field } from '../../core.ts';

const help = 'Shows what the scene is made of, in place of its picture or over it.';

/** A feature that draws a view itself, as snow does `snow-light`, follows this resource's `mode`. */
export const DebugView = defineSceneExtension({
  name: 'debug-view',
  help,
  fields: {
    mode: field.choice(
      ['none', 'normals', 'uvs', 'depth', 'wireframe', 'colliders', 'shadow-maps', 'snow-light'],
      { help },
    ),
  },
});

export type DebugMode = typeof DebugView.fields.mode.default;
