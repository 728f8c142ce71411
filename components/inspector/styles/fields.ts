import { css } from 'lit';

/** The property panel and its editors. */
export const fieldStyles = css`
  .subject {
    display: flex;
    flex: none;
    align-items: center;
    gap: 7px;
    height: 34px;
    padding: 0 10px;
  }
  .subject strong {
    flex: 1;
    overflow: hidden;
    font-size: 13px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  code,
  pre {
    font:
      11px/1.55 ui-monospace,
      Menlo,
      Consolas,
      'DejaVu Sans Mono',
      monospace;
  }
  .subject code {
    color: var(--dim);
  }
  .remark {
    margin: 0 6px 6px;
    padding: 5px 8px;
    border-radius: 4px;
    background: var(--chosen);
    font-size: 11px;
  }
  .section {
    margin-bottom: 1px;
  }
  .section:has(.row) {
    padding-bottom: 5px;
  }
  .section-head {
    display: flex;
    background: var(--raised);
  }
  .section-head:has(+ .row) {
    margin-bottom: 4px;
  }
  .section-head [aria-expanded] {
    flex: 1;
    gap: 3px;
    height: 24px;
    padding: 0 4px;
    border-radius: 0;
    font-weight: 600;
  }
  .section-head .icon {
    width: 14px;
    color: var(--dim);
  }
  [aria-expanded='true'] [data-icon='chevron'] {
    rotate: 90deg;
  }
  .row {
    display: grid;
    grid-template-columns: minmax(58px, 36%) minmax(0, 1fr) 24px;
    align-items: start;
    padding: 1.5px 0;
  }
  .label {
    padding: 0 6px 0 calc(10px + var(--depth, 0) * 10px);
    overflow: hidden;
    color: var(--dim);
    line-height: 24px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is([data-origin='set'], [data-kind='struct']) > .label {
    color: var(--text);
  }
  [data-origin='override'] {
    box-shadow: inset 3px 0 var(--accent);
  }
  [data-origin='override'] > .label {
    color: var(--accent);
    font-weight: 600;
  }
  .value,
  .vector,
  .joined,
  .item {
    display: flex;
    align-items: center;
    gap: 3px;
    min-width: 0;
  }
  .value {
    min-height: 24px;
  }
  :is(.value, .vector, .joined, .item) > :not(button, .swatch, [type='checkbox']) {
    flex: 1;
    width: 0;
  }
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
  }
  :is(.joined, .item) > .plain,
  .revert {
    width: 24px;
    color: var(--dim);
  }
  .revert .icon {
    width: 13px;
  }
  .row > .fault,
  .drift {
    grid-column: 2 / 4;
    padding: 2px 6px 2px 0;
  }
  .drift {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-block: 0;
    color: var(--warning);
    font-size: 11px;
  }
  .drift span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .drift button {
    min-height: 24px;
    padding: 0 4px;
    color: var(--accent);
  }
  .number {
    display: flex;
    align-items: center;
    gap: 3px;
    outline: none;
    cursor: ew-resize;
    touch-action: pan-y;
    background: linear-gradient(var(--accent) 0 0) 0 100% / calc(var(--fill) * 100%) 2px no-repeat
      var(--field);
  }
  .number input {
    height: 100%;
    text-overflow: clip;
  }
  .number input:not(:focus) {
    cursor: inherit;
  }
  .number[data-axis] {
    padding: 0 1px 0 6px;
    box-shadow:
      inset 2px 0 var(--axis),
      inset 0 0 0 1px var(--line);
  }
  [data-axis='x'] {
    --axis: var(--x);
  }
  [data-axis='y'] {
    --axis: var(--y);
  }
  [data-axis='z'] {
    --axis: var(--z);
  }
  .unit {
    color: var(--dim);
    font-size: 11px;
  }
  .swatch {
    flex: none;
    width: 34px;
    height: 24px;
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px var(--line);
    background:
      linear-gradient(var(--color) 0 0),
      repeating-conic-gradient(#8886 0 25%, #0000 0 50%) 0 0 / 8px 8px;
  }
  .swatch input {
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .swatch:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
`;
