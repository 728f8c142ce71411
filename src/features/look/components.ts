import { defineSceneExtension } from '../../runtime/define-extension.ts';
import * as field from '../../schema/types/index.ts';

export const Background = defineSceneExtension({
  name: 'background',
  fields: {
    color: field.optional(
      field.color({ help: 'A colour in place of the sky; `transparent` shows the page.' }),
    ),
  },
});

export const Ambient = defineSceneExtension({
  name: 'ambient',
  fields: {
    color: field.optional(
      field.color({ help: "Even light from all sides, in place of the sky's; `black` for none." }),
      'auto',
    ),
    intensity: field.number({ default: 1, min: 0, help: 'Multiplies the light from all sides.' }),
  },
});

export const Fog = defineSceneExtension({
  name: 'fog',
  fields: {
    color: field.optional(field.color({ help: 'The colour that distant things fade to.' })),
    near: field.number({ default: 10, min: 0, unit: 'm', help: 'Where the fog begins.' }),
    far: field.number({ default: 100, min: 0, unit: 'm', help: 'Where the fog hides everything.' }),
  },
});
