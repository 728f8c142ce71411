import { html, type TemplateResult } from 'lit';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const CUBE = 'M8 1.8l5.5 3v6.4L8 14.2l-5.5-3V4.8zM2.5 4.8L8 7.8l5.5-3M8 7.8v6.4';

/** Strokes on a 16 × 16 grid. */
const ICONS = {
  world: `${circle(8, 8, 6)}M2 8h12M8 2c-3.3 3.3-3.3 8.7 0 12c3.3-3.3 3.3-8.7 0-12`,
  scene: 'M8 2l6 3.2-6 3.2-6-3.2zM2 8.2l6 3.2 6-3.2M2 11l6 3.2 6-3.2',
  entity: `${circle(8, 8, 2.5)}M8 2v2M8 12v2M2 8h2M12 8h2`,
  brand: CUBE,
  file: 'M3.5 1.5H9l3.5 3.5v9.5h-9zM9 1.5V5h3.5',
  image: `M2 2.5h12v11H2zM2 11.5l3.5-3.5 3 3 2-2 3.5 3.5${circle(10.5, 5.7, 0.8)}`,
  folder: 'M1.5 3h4.5l1.5 2h7v8h-13z',
  move: 'M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2',
  rotate: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1l1.6 1.6M13.5 2v3.7H9.8',
  scale: 'M2 9h5v5H2zM7 9l7-7M10 2h4v4M2 6V2h4M14 10v4h-4',
  local: CUBE,
  snap: 'M3 2h3v6a2 2 0 0 0 4 0V2h3v6A5 5 0 0 1 3 8zM3 5h3M10 5h3',
  frame: `M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5${circle(8, 8, 1.7)}`,
  play: 'M4.5 2.5l8.5 5.5-8.5 5.5z',
  pause: 'M4 3h2.3v10H4zM9.7 3H12v10H9.7z',
  step: 'M3.5 3l6.5 5-6.5 5zM12.5 3v10',
  reset: 'M2.5 8a5.5 5.5 0 1 0 1.8-4.1L2.7 5.5M2.5 2v3.7h3.7',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  copy: 'M5.5 5.5H14V14H5.5zM10.5 3V2H2v8.5h1',
  download: 'M8 2v8.5M4.5 7L8 10.5 11.5 7M2.5 11.5V14h11v-2.5',
  upload: 'M8 10.5V2M4.5 5.5L8 2l3.5 3.5M2.5 11.5V14h11v-2.5',
  layout: 'M1.5 2.5h13v11h-13zM5.5 2.5v11M5.5 9.5h9',
  expand: 'M9.5 2H14v4.5M14 2L9.5 6.5M6.5 14H2V9.5M2 14l4.5-4.5',
  shrink: 'M13.5 6.5h-4v-4M14 2L9.5 6.5M2.5 9.5h4v4M2 14l4.5-4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  add: 'M8 3v10M3 8h10',
  trash: 'M2.5 4h11M6 4V2h4v2M4 4l.7 10h6.6L12 4M6.7 7v4M9.3 7v4',
  search: `${circle(7, 7, 4.5)}M10.5 10.5L14 14`,
  more: `${circle(8, 3.5, 0.5)}${circle(8, 8, 0.5)}${circle(8, 12.5, 0.5)}`,
  chevron: 'M6 4l4 4-4 4',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  hidden: 'M1.5 6c3 5 10 5 13 0M8 9.8v2.7M4.3 8.8L3 11M11.7 8.8L13 11',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.1',
  error: `${circle(8, 8, 6)}M6 6l4 4M10 6l-4 4`,
};

export type IconName = keyof typeof ICONS;

/** One of the inspector's own, or a feature's. The styles colour it by its name. */
export type Icon = IconName | { readonly name: string; readonly path: string };

export const pathOf = (shape: Icon): string =>
  typeof shape === 'string' ? ICONS[shape] : shape.path;

export function icon(shape: Icon): TemplateResult {
  const name = typeof shape === 'string' ? shape : shape.name;
  return html`<svg class="icon" data-icon=${name} viewBox="0 0 16 16" aria-hidden="true">
    <path d=${pathOf(shape)} />
  </svg>`;
}
