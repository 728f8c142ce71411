import { field } from '../../core.ts';
import { defineRenderPass, type RenderPass } from './define-render-pass.ts';

// bloom.wgsl and retro.wgsl count on the order of these fields.
const bloomFields = {
  intensity: field.number({ default: 0.6, min: 0, help: 'How strong the glow is.' }),
  threshold: field.number({ default: 0.7, min: 0, help: 'How bright a thing must be to glow.' }),
  radius: field.number({ default: 0.6, min: 0, max: 1, help: 'From a tight glow to a wide haze.' }),
};

const retroFields = {
  levels: field.number({ default: 8, min: 2, max: 256, help: 'Shades of red, green and blue.' }),
  height: field.number({ default: 240, min: 8, unit: 'px', help: 'About how many rows to draw.' }),
  dither: field.choice(['ordered', 'blue-noise', 'none'], { help: 'What mixes two shades.' }),
};

export const Bloom: RenderPass<typeof bloomFields> = defineRenderPass({
  name: 'bloom',
  help: 'Makes bright things glow.',
  fields: bloomFields,
  order: 100,
  setup: async (context) => (await import('./bloom.ts')).setUpBloom(context),
});

export const Retro: RenderPass<typeof retroFields> = defineRenderPass({
  name: 'retro',
  help: 'Draws large pixels in few colours.',
  fields: retroFields,
  stage: 'display',
  order: 100,
  height: ({ height }) => height,
  setup: async (context) => (await import('./retro.ts')).setUpRetro(context),
});
