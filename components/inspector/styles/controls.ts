import { css } from 'lit';

/** Buttons, inputs, bars and menus. */
export const controlStyles = css`
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon[data-icon='play'],
  .icon[data-icon='pause'],
  .icon[data-icon='step'] {
    fill: currentColor;
  }
  button,
  input,
  select {
    margin: 0;
    border: 0;
    border-radius: 4px;
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 6px;
    padding: 0;
    background: none;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--hover) 0 0);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  button[aria-pressed='true'] {
    color: var(--accent);
    background-color: var(--chosen);
  }
  :is(button, input, select, .scroll):focus-visible,
  .number:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .plain {
    justify-content: center;
    width: 26px;
    height: 24px;
  }
  .labelled {
    justify-content: center;
    height: 24px;
    padding: 0 10px;
    background-color: var(--raised);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .labelled.primary {
    color: #fff;
    background-color: var(--strong);
    box-shadow: none;
    font-weight: 600;
  }
  .wide {
    display: flex;
    width: min(220px, 100% - 20px);
    margin: 12px auto;
  }
  .link {
    color: var(--accent);
  }
  .down .icon {
    rotate: 90deg;
  }
  .segments {
    display: inline-flex;
    flex: none;
    gap: 1px;
    padding: 1px;
    border-radius: 5px;
    background: var(--field);
    box-shadow: 0 0 0 1px var(--line);
  }
  .segments button {
    height: 22px;
    box-shadow: none;
  }
  .segments button:not([aria-pressed='true']) {
    background-color: transparent;
  }
  .toolbar .segments button {
    width: 32px;
  }
  input[type='text'],
  select,
  .number,
  .search {
    min-width: 0;
    height: 24px;
    padding: 0 6px;
    border-radius: 4px;
    background: var(--field);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  input {
    text-overflow: ellipsis;
  }
  select {
    padding: 0 2px;
    cursor: pointer;
  }
  ::placeholder {
    color: var(--dim);
    font-style: italic;
    opacity: 1;
  }
  input[type='checkbox'] {
    width: 15px;
    height: 15px;
    accent-color: var(--strong);
  }
  input[type='checkbox']:focus-visible {
    outline-offset: 1px;
  }
  .search {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 5px;
    color: var(--dim);
  }
  .search:focus-within {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  :is(.search, .number) input,
  :is(.search, .number) input:focus-visible {
    width: 100%;
    min-width: 0;
    padding: 0;
    outline: none;
    color: var(--text);
    background: none;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 5px 6px;
    overflow-x: auto;
  }
  .bar select {
    flex: none;
  }
  .spacer {
    flex: 1;
  }
  .scroll {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overscroll-behavior: contain;
  }
  .empty {
    margin: auto;
    padding: 16px;
    color: var(--dim);
    text-align: center;
  }
  small {
    color: var(--dim);
    font-size: 11px;
  }
  .fault {
    color: var(--error);
    font-size: 11px;
    overflow-wrap: anywhere;
  }
  .menu {
    inset: auto;
    min-width: 170px;
    max-width: min(440px, 100vw - 12px);
    max-height: min(560px, 100vh - 12px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 7px;
    color: var(--text);
    background: var(--panel);
    box-shadow: 0 8px 28px #0005;
  }
  .menu button {
    display: flex;
    gap: 8px;
    width: 100%;
    height: 24px;
    padding: 0 8px 0 6px;
  }
  .menu button:is(:hover:enabled, :focus-visible) {
    outline: none;
    background: var(--chosen);
  }
  .menu small {
    margin-left: auto;
    padding-left: 16px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .menu[aria-label='Components'] button > span {
    flex: 0 0 88px;
    text-align: left;
  }
  .menu[aria-label='Components'] small {
    margin: 0;
    padding: 0;
  }
  .menu hr {
    margin: 4px;
    border: 0;
    border-top: 1px solid var(--line);
  }
  @media (forced-colors: active) {
    input,
    select,
    .number,
    .labelled,
    .dv-groupview {
      border: 1px solid;
    }
    [aria-pressed='true'],
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
