import * as field from '../../schema/types/index.ts';

/** The attributes of `<game-scene>` that are no extension's. Each is mirrored by a property. */
export const sceneFields = {
  name: field.text({ help: 'What `goto()` and the world’s `scene` call it.' }),
  src: field.asset({ help: 'An HTML file of game tags, or a glTF level.' }),
  version: field.number({
    default: 1,
    min: 1,
    help: 'In a scene file, the version of its format.',
  }),
  preload: field.choice(['none', 'settings', 'assets'], {
    help: 'How much to load before the scene is asked for.',
  }),
  keep: field.flag({ help: 'Its assets stay loaded after the game has left it.' }),
  disabled: field.flag({ help: 'Freezes it: no drawing, physics or sound.' }),
  overlay: field.flag({ help: 'It runs over the current scene, unless it is disabled.' }),
  pauses: field.flag({ help: 'While this overlay shows, the scenes beneath it stand still.' }),
};
