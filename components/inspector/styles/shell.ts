import { css } from 'lit';

/** Colours, the frame around the panels, and the look of the dock. */
export const shellStyles = css`
  :host {
    all: initial;
    display: block;
    position: absolute;
    inset: 0;
    direction: ltr;
    color-scheme: light dark;
    --gap: light-dark(#cfd3da, #111317);
    --head: light-dark(#e6e8ed, #1a1d23);
    --panel: light-dark(#f9fafb, #24282f);
    --raised: light-dark(#eceef2, #2e333c);
    --field: light-dark(#fff, #181b20);
    --line: light-dark(#c9ced6, #3a404b);
    --hover: light-dark(#0000000f, #ffffff12);
    --text: light-dark(#1c2129, #e2e5ea);
    --dim: light-dark(#515a68, #a6aebb);
    --accent: light-dark(#175cc9, #7db4ff);
    --strong: light-dark(#1a66dc, #2c6fdb);
    --chosen: light-dark(#d6e5fd, #2b4166);
    --warning: light-dark(#8a5700, #f0bd55);
    --error: light-dark(#b8232b, #ff9490);
    --x: #f2545f;
    --y: #6cc644;
    --z: #4a94ff;
  }
  :host([popover]) {
    position: fixed;
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
    scrollbar-color: var(--line) transparent;
  }
  [hidden] {
    display: none !important;
  }
  .inspector {
    position: absolute;
    inset: 0;
    outline: none;
    color: var(--text);
    background: var(--gap);
    font:
      12px/1.35 system-ui,
      sans-serif;
    font-variant-numeric: tabular-nums;
    user-select: none;
    -webkit-user-select: none;
  }
  .full {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .toolbar,
  .side,
  .status,
  .brand {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .toolbar {
    flex: none;
    padding: 5px 8px;
    background: var(--head);
    overflow-x: auto;
  }
  .side {
    flex: 1 0 0;
  }
  .side.end {
    justify-content: end;
  }
  .brand {
    gap: 7px;
    margin: 0 10px 0 2px;
    font-size: 13px;
    font-weight: 600;
  }
  .brand .icon {
    color: var(--accent);
  }
  .status {
    flex: none;
    gap: 16px;
    height: 23px;
    padding: 0 10px;
    color: var(--dim);
    background: var(--head);
    font-size: 11px;
    white-space: nowrap;
  }
  .status .hint {
    flex: 1;
  }
  .status .hint,
  .notice {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .notice {
    color: var(--accent);
    font-weight: 600;
  }
  .notice:not(:has(+ .hint:empty)) {
    margin-right: -16px;
  }
  .small .toolbar {
    position: absolute;
    top: 8px;
    left: 8px;
    z-index: 1;
    padding: 4px;
    border-radius: 7px;
  }
  .studio {
    position: absolute;
    top: 0;
    width: 128px;
    min-width: 0;
    aspect-ratio: auto;
    height: 128px;
    visibility: hidden;
  }
  .tiles-holder {
    position: relative;
    flex: 1;
    min-height: 0;
    margin: 3px;
    overflow: hidden;
    isolation: isolate;
  }
  .dock-theme {
    --dv-group-view-background-color: var(--panel);
    --dv-tabs-and-actions-container-background-color: var(--head);
    --dv-tabs-and-actions-container-height: 28px;
    --dv-tabs-and-actions-container-font-size: 12px;
    --dv-activegroup-visiblepanel-tab-background-color: var(--panel);
    --dv-inactivegroup-visiblepanel-tab-background-color: var(--panel);
    --dv-activegroup-visiblepanel-tab-color: var(--text);
    --dv-inactivegroup-visiblepanel-tab-color: var(--text);
    --dv-activegroup-hiddenpanel-tab-color: var(--dim);
    --dv-inactivegroup-hiddenpanel-tab-color: var(--dim);
    --dv-drag-over-background-color: #3b82f640;
    --dv-drag-over-border-color: var(--accent);
    --dv-drag-over-border: 1px solid var(--accent);
    --dv-active-sash-color: var(--accent);
    --dv-active-sash-transition-delay: 0.1s;
    --dv-floating-box-shadow: 0 8px 28px #0006;
    --dv-floating-border: 1px solid var(--line);
    --dv-floating-titlebar-height: 12px;
    --dv-floating-titlebar-background-color: var(--line);
    --dv-floating-group-dragging-opacity: 0.7;
  }
  .dv-dockview {
    background: none;
  }
  .dv-groupview {
    border-radius: 5px;
  }
  .dv-resize-container {
    --dv-overlay-z-index: 999;
  }
  .dv-tab {
    padding: 0 12px;
    border-radius: 5px 5px 0 0;
  }
  .dv-tab:focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .dv-active-group .dv-active-tab {
    box-shadow: inset 0 2px var(--accent);
  }
  .tab,
  .tab-actions {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 100%;
    white-space: nowrap;
  }
  .tab-actions button {
    color: var(--dim);
  }
  .badge::after {
    content: attr(data-count);
    padding: 0 5px;
    border-radius: 8px;
    color: #241a00;
    background: #f0bd55;
    font-size: 10px;
    font-weight: 700;
  }
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    container-type: inline-size;
  }
`;
