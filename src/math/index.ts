// game-elements/math: transforms, boxes and numbers in typed arrays, with no garbage.
export {
  AFFINE,
  aimLight,
  composeAffine,
  composeMany,
  copyAffine,
  identityAffine,
  isUsableAffine,
  lengthAt,
  multiplyAffine,
} from './affine.ts';
export { copyChanges, makeFinite, withRoom } from './arrays.ts';
export { clearBox, growBox, transformBox } from './box.ts';
export { Frustum } from './frustum.ts';
export { clamp, doubles, isFiniteNumber, RADIANS } from './numbers.ts';
export { NO_NODE, type Tree } from './tree.ts';
