// Constructed sheets, which a Content-Security-Policy that forbids inline styles lets through.
import dockviewCss from 'dockview-core/styles';
import { css, type CSSResult, unsafeCSS } from 'lit';
import { controlStyles } from './controls.ts';
import { fieldStyles } from './fields.ts';
import { panelStyles } from './panels.ts';
import { shellStyles } from './shell.ts';
import { viewportStyles } from './viewport.ts';

const sheetOf = (styles: CSSResult): CSSStyleSheet => styles.styleSheet as CSSStyleSheet;

export const inspectorSheets = [
  ...[unsafeCSS(dockviewCss), shellStyles, controlStyles],
  ...[fieldStyles, panelStyles, viewportStyles],
].map(sheetOf);

/** For the world's own shadow root: prompts and HUDs are out of the way while the author edits. */
export const worldSheet = sheetOf(css`
  #screen[inert] > :not(canvas, img, p) {
    display: none;
  }
`);
