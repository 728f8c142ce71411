import { defineFeature } from '../../core.ts';
import { Bloom, Retro } from './components.ts';

export type * from './elements.ts';
export { defineRenderPass, type RenderPass } from './define-render-pass.ts';

defineFeature({ name: 'passes', extensions: [Bloom, Retro] });
