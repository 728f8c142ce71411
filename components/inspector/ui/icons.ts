import { html, type TemplateResult } from 'lit';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const CUBE = 'M8 1.8l5.5 3v6.4L8 14.2l-5.5-3V4.8zM2.5 4.8L8 7.8l5.5-3M8 7.8v6.4';

/** Strokes on a 16 × 16 grid. */
export const ICONS = {
  world: `${circle(8, 8, 6)}M2 8h12M8 2c-3.3 3.3-3.3 8.7 0 12c3.3-3.3 3.3-8.7 0-12`,
  scene: 'M8 2l6 3.2-6 3.2-6-3.2zM2 8.2l6 3.2 6-3.2M2 11l6 3.2 6-3.2',
  entity: `${circle(8, 8, 2.5)}M8 2v2M8 12v2M2 8h2M12 8h2`,
  mesh: CUBE,
  model: 'M4.5 2.5h7l3 3.8L8 14 1.5 6.3zM1.5 6.3h13M5.7 6.3L8 14l2.3-7.7',
  camera: 'M1.5 4.5h9v7h-9zM10.5 7l4-2.2v6.4l-4-2.2',
  light: `${circle(8, 8, 2.6)}M8 1.5v1.5M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1`,
  player: `${circle(8, 4.5, 2.5)}M3 14c0-6 10-6 10 0z`,
  trigger:
    'M2.5 5V2.5H5M11 2.5h2.5V5M13.5 11v2.5H11M5 13.5H2.5V11M7 2.5h2M7 13.5h2M2.5 7v2M13.5 7v2',
  sound: 'M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6c1 1.2 1 2.8 0 4M12.5 4c2 2.3 2 5.7 0 8',
  terrain: 'M1.5 13L6 4l3 5.5 2-2.5 3.5 6zM4.5 7L6 8.2 7.6 7',
  particles: `M6 5l1.2 3.3 3.3 1.2-3.3 1.2L6 14l-1.2-3.3-3.3-1.2 3.3-1.2zM12 2v4M10 4h4${circle(13, 12, 0.6)}`,
  text: 'M3 5V3h10v2M8 3v10M6 13h4',
  dialog: 'M2 2.5h12V11H7.5l-3 3v-3H2zM5 5.5h6M5 8h4',
  joint: `${circle(4, 12, 2)}${circle(12, 4, 2)}M5.5 10.5l5-5`,
  prefab: 'M8 1.5L14.5 8 8 14.5 1.5 8zM8 5.5L10.5 8 8 10.5 5.5 8z',
  on: 'M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z',
  var: 'M4 2.5c-2.5 3-2.5 8 0 11M12 2.5c2.5 3 2.5 8 0 11M6 5.5l4 5M10 5.5l-4 5',
  hud: 'M1.5 3h13v10h-13zM4 5.5h3M10.5 5.5H12M4 10.5h8',
  action: 'M1.5 4h13v8h-13zM4 6.5h.1M6.7 6.5h.1M9.3 6.5h.1M12 6.5h.1M5 9.5h6',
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

const ALIASES: Record<string, IconName> = { audio: 'sound', asset: 'file' };

/** The icon of a kind of tag, component or asset. */
export function iconNameOf(kind: string): IconName {
  if (Object.hasOwn(ALIASES, kind)) return ALIASES[kind];
  return Object.hasOwn(ICONS, kind) ? (kind as IconName) : 'entity';
}

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" data-icon=${name} viewBox="0 0 16 16" aria-hidden="true">
    <path d=${ICONS[name]} />
  </svg>`;
}
