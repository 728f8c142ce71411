export { color } from './color.ts';
export { struct, variant } from './compound.ts';
export { asset, reference, target } from './link.ts';
export { list } from './list.ts';
export { optional } from './optional.ts';
export { rotation } from './rotation.ts';
export { choice, flag, number, text } from './scalar.ts';
export { vector, vector2 } from './vector.ts';
