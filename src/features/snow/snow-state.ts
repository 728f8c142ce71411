import type { StoredOf } from '../../core.ts';
import type { Snow } from './components.ts';
import type { StampLog } from './stamp-log.ts';

export type Settings = Readonly<StoredOf<typeof Snow.fields>>;

/** All that any device needs to show a terrain's snow. */
export interface SnowState {
  readonly settings: Settings;
  /** The terrain's, in metres. */
  readonly size: readonly number[];
  /** The side of a texel of the trails, in metres. */
  readonly texel: number;
  readonly trails: StampLog;
  readonly light: StampLog;
  /** For `debug-view="snow-light"`. */
  readonly showsOnlyLight: boolean;
}
