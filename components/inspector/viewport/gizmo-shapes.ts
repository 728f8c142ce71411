// The gizmo's handles, as SVG over the picture.
import { vec3 } from 'gl-matrix';
import { nothing, svg } from 'lit';
import { along, type FreeCamera, type Point, point } from './free-camera.ts';

export type Tool = 'move' | 'rotate' | 'scale';

export interface Frame {
  readonly origin: Point;
  /** Of unit length. */
  readonly axes: readonly Point[];
}

/** `x`, `y` or `z`; a pair of them; or `all`. */
export type Handle = string;

export const AXES = 'xyz';
/** The length of an axis, in pixels. */
export const REACH = 88;
const RING_STEPS = 64;

const pathOf = (camera: FreeCamera, places: Point[]): string =>
  `M${places.map((place) => camera.project(place).map((part) => part.toFixed(1))).join('L')}`;

/** The wide, unseen stroke is what the pointer hits. */
const handle = (name: Handle, axis: string, grip: string, shapes: unknown): unknown =>
  svg`<g data-handle=${name} data-axis=${axis}><path class="grip" d=${grip} />${shapes}</g>`;

function arm(camera: FreeCamera, { origin, axes }: Frame, i: number, tool: Tool): unknown {
  const size = camera.metresPerPixel(origin) * REACH;
  const [from, to] = [along(origin, axes[i], size * 0.16), along(origin, axes[i], size)];
  const [[x0, y0], [x, y]] = [camera.project(origin), camera.project(to)];
  // Seen end on, an axis cannot be dragged along.
  if (Math.hypot(x - x0, y - y0) < 14) return nothing;
  const turn = (Math.atan2(y - y0, x - x0) * 180) / Math.PI;
  const head = tool === 'move' ? 'M-4 -6L12 0L-4 6z' : 'M-5 -5h10v10h-10z';
  const line = pathOf(camera, [from, to]);
  const shapes = svg`<path class="shade" d=${line} /><path class="line" d=${line} />
    <path class="head" d=${head} transform="translate(${x} ${y}) rotate(${turn})" />`;
  return handle(AXES[i], AXES[i], line, shapes);
}

function plane(camera: FreeCamera, { origin, axes }: Frame, i: number): unknown {
  const toEye = vec3.normalize(point(), along(camera.eye, origin, -1));
  if (Math.abs(vec3.dot(toEye, axes[i])) < 0.2) return nothing;
  const size = camera.metresPerPixel(origin) * REACH;
  const [a, b] = [0, 1, 2].filter((other) => other !== i);
  const corner = (u: number, v: number): Point =>
    along(along(origin, axes[a], u * size), axes[b], v * size);
  const [near, far] = [0.26, 0.5];
  const corners = [corner(near, near), corner(far, near), corner(far, far), corner(near, far)];
  const shape = svg`<path class="face" d="${pathOf(camera, corners)}z" />`;
  return handle(AXES[a] + AXES[b], AXES[i], '', shape);
}

function ring(camera: FreeCamera, { origin, axes }: Frame, i: number): unknown {
  const size = camera.metresPerPixel(origin) * REACH * 0.9;
  const [a, b] = [axes[(i + 1) % 3], axes[(i + 2) % 3]];
  const toEye = vec3.normalize(point(), along(camera.eye, origin, -1));
  // The half that faces the eye, or all of a ring that is seen from its front.
  const middle = Math.atan2(vec3.dot(toEye, b), vec3.dot(toEye, a));
  const sweep = Math.abs(vec3.dot(toEye, axes[i])) > 0.9 ? 2 * Math.PI : Math.PI;
  const places = Array.from({ length: RING_STEPS + 1 }, (_, step) => {
    const angle = middle + sweep * (step / RING_STEPS - 0.5);
    return along(along(origin, a, Math.cos(angle) * size), b, Math.sin(angle) * size);
  });
  const line = pathOf(camera, places);
  return handle(
    AXES[i],
    AXES[i],
    line,
    svg`<path class="shade" d=${line} /><path class="line" d=${line} />`,
  );
}

export function gizmoShapes(camera: FreeCamera, frame: Frame, tool: Tool): unknown {
  if (camera.depthOf(frame.origin) < camera.view.near) return nothing;
  const [x, y] = camera.project(frame.origin);
  const farFirst = [0, 1, 2].sort(
    (a, b) => vec3.dot(frame.axes[a], camera.view.back) - vec3.dot(frame.axes[b], camera.view.back),
  );
  if (tool === 'rotate') {
    const rings = [0, 1, 2].map((i) => ring(camera, frame, i));
    return svg`<circle class="globe" cx=${x} cy=${y} r=${REACH * 0.9} />${rings}`;
  }
  const centre = handle('all', 'all', '', svg`<circle class="head" cx=${x} cy=${y} r="6" />`);
  const planes = tool === 'move' ? [0, 1, 2].map((i) => plane(camera, frame, i)) : nothing;
  return [farFirst.map((i) => arm(camera, frame, i, tool)), planes, centre];
}

/** Which way the scene's axes point. A click on one looks along it. */
export function compassShapes({ view, size }: FreeCamera): unknown {
  const [cx, cy, reach] = [size.width - 44, 44, 26];
  const ends = [0, 1, 2].flatMap((i) => [1, -1].map((sign) => ({ i, sign })));
  ends.sort((a, b) => view.back[a.i] * a.sign - view.back[b.i] * b.sign);
  const shapes = ends.map(({ i, sign }) => {
    const [x, y] = [cx + view.right[i] * sign * reach, cy - view.up[i] * sign * reach];
    const letter = svg`<path class="line" d="M${cx} ${cy}L${x} ${y}" />
      <circle class="head" cx=${x} cy=${y} r="8" /><text x=${x} y=${y}>${AXES[i].toUpperCase()}</text>`;
    return svg`<g data-axis=${AXES[i]} data-side=${sign}>
      ${sign > 0 ? letter : svg`<circle class="face" cx=${x} cy=${y} r="6" />`}
    </g>`;
  });
  return svg`<g class="compass"><circle class="globe" cx=${cx} cy=${cy} r="37" />${shapes}</g>`;
}
