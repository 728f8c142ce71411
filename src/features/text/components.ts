import { declareComponent, field, type StoredOf } from '../../core.ts';
import { resource } from '../../ecs/index.ts';

/** The component of `<game-text>`: words in the scene. */
export const Text = declareComponent({
  name: 'text',
  help: 'Words in the scene, which read from its entity’s +Z.',
  fields: {
    value: field.text({ help: 'The words. A line break starts a new line.' }),
    font: field.text({
      default: 'sans-serif',
      help: 'A CSS font without its size, such as `bold Georgia, serif`.',
    }),
    size: field.number({ default: 0.5, min: 0.0001, unit: 'm', help: 'The font size.' }),
    color: field.color({ help: 'The colour of the letters.' }),
    opacity: field.number({ default: 1, min: 0, max: 1, help: 'From invisible (0) to solid (1).' }),
    outline: field.optional(field.color({ help: 'The colour of a rim around the letters.' })),
    outlineWidth: field.number({
      default: 0.08,
      min: 0,
      max: 0.5,
      help: 'The width of that rim, as a share of `size`.',
    }),
    width: field.number({ min: 0, unit: 'm', help: 'Where lines wrap; 0 for never.' }),
    lineHeight: field.number({ default: 1.2, min: 0, help: 'As a multiple of `size`.' }),
    align: field.choice(['center', 'left', 'right', 'start', 'end'], {
      help: 'The side that lines keep to, which is also the side that is at the entity.',
    }),
    verticalAlign: field.choice(['middle', 'top', 'bottom'], {
      help: 'Which part of the text is at the entity.',
    }),
    direction: field.choice(['auto', 'ltr', 'rtl'], {
      help: 'The way that it reads. `auto` goes by each paragraph’s first letter.',
    }),
    billboard: field.flag({ help: 'Always faces the camera.' }),
    upright: field.flag({ help: 'A billboard turns, but never tilts.' }),
    lit: field.flag({ help: 'Takes the scene’s light, as paint does.' }),
    resolution: field.number({
      default: 64,
      min: 8,
      max: 256,
      unit: 'px',
      help: 'The font size that it is drawn at. Raise it for text that is seen large.',
    }),
  },
});

export type TextSettings = Readonly<StoredOf<typeof Text.fields>>;

/** In metres, before the entity's scale. */
export interface TextMeasure {
  readonly width: number;
  readonly height: number;
  readonly lines: string[];
}

/** Present once the code for text has loaded. */
export const TextRuler = resource<{ measure(settings: TextSettings): TextMeasure }>(
  'text-ruler',
  undefined,
  { transient: true },
);
