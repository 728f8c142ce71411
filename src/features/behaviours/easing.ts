import type { Tween } from './components.ts';

/** Stays within 0 and 1, so a value between two good ones is always good. */
export function ease(easing: typeof Tween.fields.easing.default, share: number): number {
  if (easing === 'linear') return share;
  if (easing === 'ease-in') return share * share;
  return easing === 'ease-out' ? share * (2 - share) : share * share * (3 - 2 * share);
}
