import { css } from 'lit';

/** What lies over the picture. Its colours do not follow the theme, since the scene does not. */
export const viewportStyles = css`
  .stage {
    position: relative;
    flex: 1;
    overflow: hidden;
  }
  .picture,
  .surface,
  .surface svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .picture {
    isolation: isolate;
    background: var(--field);
  }
  .surface {
    outline: none;
    touch-action: none;
  }
  .surface:focus-visible {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .surface svg {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .surface output {
    position: absolute;
    bottom: 10px;
    left: 50%;
    translate: -50%;
    padding: 3px 10px;
    border-radius: 11px;
    color: #fff;
    background: #14171ce0;
    white-space: pre;
  }
  [data-axis='all'] {
    --axis: #fff;
  }
  [data-handle],
  [data-side],
  .marker {
    cursor: pointer;
  }
  svg:not([data-active]) [data-handle]:hover {
    --axis: #ffd84d;
  }
  svg[data-active] [data-handle] {
    opacity: 0.75;
  }
  .grip {
    stroke: transparent;
    stroke-width: 16;
  }
  .shade {
    stroke: #0007;
    stroke-width: 4.5;
  }
  .line {
    stroke: var(--axis);
    stroke-width: 2.5;
  }
  .head {
    fill: var(--axis);
    stroke: #0007;
  }
  .face {
    fill: var(--axis);
    fill-opacity: 0.4;
    stroke: var(--axis);
    stroke-width: 1.3;
  }
  .globe {
    fill: #0002;
    stroke: #fff5;
    pointer-events: none;
  }
  .compass .globe {
    fill: #14171c80;
    stroke: none;
  }
  .compass .line {
    stroke-width: 2;
  }
  .compass .head {
    stroke: none;
  }
  .compass text {
    fill: #101216;
    font-size: 10px;
    font-weight: 700;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .marker circle {
    fill: #14171cb8;
  }
  .marker path {
    stroke: #fff;
    stroke-width: 1.3;
  }
  .marker:is(:hover, .selected) path {
    stroke: #ffb340;
  }
  .aim {
    stroke: #ffb340;
    stroke-width: 1.5;
    stroke-dasharray: 5 4;
    pointer-events: none;
  }
`;
