// game-elements/engine: what a page needs to add features, components, systems and extensions.
import './runtime/check-feature.ts';
import './game/features.ts';

export * from './core.ts';
export * from './features/catalog.ts';
export type { PassContext } from './render/custom/types.ts';
