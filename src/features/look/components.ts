import { defineSceneExtension, field } from '../../core.ts';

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
      field.color({ help: 'Even light from all sides, in place of the sky’s; `black` for none.' }),
      'auto',
    ),
    intensity: field.number({ default: 1, min: 0, help: 'Multiplies the light from all sides.' }),
  },
});

const panorama = field.asset({
  type: 'image',
  help: 'A panorama that lights the scene in place of the sky; `none` for no such light.',
});

export const Environment = defineSceneExtension({
  name: 'environment',
  fields: {
    // Empty for the sky's light, and null for none.
    src: {
      ...field.optional(panorama),
      typeName: 'string',
      default: '' as string | null,
      toValue: (url: string | null) => url ?? 'none',
    },
    intensity: field.number({ default: 1, min: 0, help: 'Multiplies its light, or the sky’s.' }),
  },
});

export const SkyPictures = defineSceneExtension({
  name: 'sky',
  fields: {
    src: field.list(field.asset({ type: 'image' }), {
      lengths: [1, 6],
      help: 'A panorama, or the faces +X, −X, +Y, −Y, +Z and −Z of a cube. It lights the scene too.',
    }),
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
