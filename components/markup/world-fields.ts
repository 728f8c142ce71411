import type { StoredOf } from '../../src/schema/field.ts';
import { choice, flag, number, text } from '../../src/schema/types/scalar.ts';

/** The attributes of `<game-world>`. Each is mirrored by a property. */
export const worldFields = {
  label: text({ help: 'The name that screen readers give the game.' }),
  poster: text({ help: 'The URL of a picture to show until the first frame.' }),
  loading: choice(['lazy', 'eager', 'click'], {
    help: 'When it starts: as it nears the viewport, at once, or on a click.',
  }),
  renderer: choice(['auto', 'webgpu', 'webgl2', 'none'], {
    help: '`auto` tries WebGPU, then WebGL2. `none` runs the game without drawing it.',
  }),
  toneMapping: choice(['neutral', 'aces', 'none'], { help: 'How bright light fits the screen.' }),
  exposure: number({ default: 1, min: 0, help: 'Multiplies all light.' }),
  antialias: flag({ default: true, help: 'Smooths edges.' }),
  scene: text({ help: 'The name of the scene to show; the first by default.' }),
  manual: flag({ help: 'Time moves only through `step()`, and no built-in UI shows.' }),
  inspector: flag({ help: 'Opens an editor over the running game.' }),
};

export type WorldSettings = StoredOf<typeof worldFields>;
