import { mat4, vec3 } from 'gl-matrix';
import { nothing } from 'lit';
import { WorldTransform } from '../../../src/runtime/transform.ts';
import { worldMatrixOf } from '../../../src/runtime/world-matrix.ts';
import type { Editor } from '../model/editor.ts';
import { liveOf } from '../model/nodes.ts';
import { decompose } from '../model/placement.ts';
import { rounded } from '../model/values.ts';
import { drag } from '../ui/drag.ts';
import { along, type FreeCamera, type Point, point } from './free-camera.ts';
import { AXES, type Frame, gizmoShapes, type Handle, REACH, type Tool } from './gizmo-shapes.ts';
import { Manipulation } from './manipulation.ts';

type Pixel = [x: number, y: number];
/** Follows the pointer to a pixel. `snap` rounds to the tool's step, if snapping is on. */
type Follower = (
  change: Manipulation,
  at: Pixel,
  snap: (value: number) => number,
) => string | undefined;

const WORLD_AXES: Point[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const LABELS = { move: 'Move', rotate: 'Rotate', scale: 'Scale' };

/** Moves, turns and scales the selection by handles over the picture. */
export class Gizmo {
  tool: Tool = 'move';
  isLocal = false;
  snaps = false;
  /** In metres, degrees, and shares of the size. */
  readonly steps = { move: 0.5, rotate: 15, scale: 0.25 };
  /** The handle being dragged, and how far it has gone. */
  active: { handle: Handle; readout: string } | undefined;
  readonly #editor: Editor;
  readonly #camera: FreeCamera;

  constructor(editor: Editor, camera: FreeCamera) {
    this.#editor = editor;
    this.#camera = camera;
  }

  render(): unknown {
    const frame = this.#frame();
    return frame ? gizmoShapes(this.#camera, frame, this.tool) : nothing;
  }

  grab(event: PointerEvent, surface: Element, handle: Handle): void {
    const frame = this.#frame();
    if (!frame) return;
    const { left, top } = surface.getBoundingClientRect();
    const pixelOf = ({ clientX, clientY }: PointerEvent): Pixel => [clientX - left, clientY - top];
    const { tool } = this;
    const begin = { move: this.#moving, rotate: this.#turning, scale: this.#scaling }[tool];
    const follow = begin.call(this, frame, handle, pixelOf(event));
    let change: Manipulation | undefined;
    drag(event, surface, {
      move: (move) => {
        const step = this.snaps !== (move.ctrlKey || move.metaKey) ? this.steps[tool] : 0;
        const snap = (value: number): number => (step ? Math.round(value / step) * step : value);
        change ??= new Manipulation(this.#editor, LABELS[tool]);
        this.active = { handle, readout: follow(change, pixelOf(move), snap) ?? '' };
      },
      end: (outcome) => {
        this.active = undefined;
        change?.end(outcome === 'drag');
      },
    });
  }

  /** At the entity that was selected last. Scale is always along its own axes. */
  #frame(): Frame | undefined {
    const node = this.#editor.selection.at(-1);
    const live = node && liveOf(node);
    if (!live || live.world !== this.#editor.scene?.world) return undefined;
    if (!live.world.storage(WorldTransform).contains(live.entity)) return undefined;
    const matrix = worldMatrixOf(live.world, live.entity);
    const origin = mat4.getTranslation(point(), matrix) as Point;
    if (!this.isLocal && this.tool !== 'scale') return { origin, axes: WORLD_AXES };
    const turn = Array.from(decompose(matrix).rotation);
    return {
      origin,
      axes: WORLD_AXES.map((axis) => vec3.transformQuat(point(), axis, turn) as Point),
    };
  }

  #moving({ origin, axes }: Frame, handle: Handle, start: Pixel): Follower {
    const camera = this.#camera;
    const free = axes.filter((_, i) => handle === 'all' || handle.includes(AXES[i]));
    const toEye = along(camera.eye, origin, -1);
    // An axis is dragged in the plane through it that most faces the eye.
    let normal = free.length === 1 ? along(toEye, free[0], -vec3.dot(toEye, free[0])) : toEye;
    if (free.length === 2) normal = vec3.cross(point(), free[0], free[1]) as Point;
    const grabbed = camera.hitPlane(...start, origin, normal);
    return (change, at, snap) => {
      const hit = camera.hitPlane(...at, origin, normal);
      if (!hit || !grabbed) return undefined;
      const offset = along(hit, grabbed, -1);
      const lengths = free.map((axis) => {
        // In the scene's axes, it lands on the grid.
        const from = this.isLocal ? 0 : vec3.dot(origin, axis);
        return snap(from + vec3.dot(offset, axis)) - from;
      });
      change.move(free.reduce((sum, axis, i) => along(sum, axis, lengths[i]), point()));
      return `${lengths.map((length) => rounded(length, 2)).join('  ')} m`;
    };
  }

  #turning({ origin, axes }: Frame, handle: Handle, start: Pixel): Follower {
    const camera = this.#camera;
    const axis = axes[AXES.indexOf(handle)];
    const toEye = vec3.normalize(point(), along(camera.eye, origin, -1));
    const facing = vec3.dot(axis, toEye);
    const [cx, cy] = camera.project(origin);
    const bearing = ([x, y]: Pixel): number => Math.atan2(cy - y, x - cx) * Math.sign(facing);
    // A ring that is seen nearly edge on is rolled, as a wheel is under a finger.
    const roll = vec3.cross(point(), axis, toEye);
    const [rollX, rollY] = [vec3.dot(roll, camera.view.right), -vec3.dot(roll, camera.view.up)];
    let [last, radians] = [start, 0];
    return (change, at, snap) => {
      const swept = bearing(at) - bearing(last);
      const rolled = ((at[0] - last[0]) * rollX + (at[1] - last[1]) * rollY) / REACH;
      radians += Math.abs(facing) < 0.4 ? rolled : Math.atan2(Math.sin(swept), Math.cos(swept));
      last = at;
      const degrees = snap(rounded((radians * 180) / Math.PI, 1));
      change.turn(origin, axis, (degrees * Math.PI) / 180);
      return `${degrees}°`;
    };
  }

  #scaling({ origin, axes }: Frame, handle: Handle, start: Pixel): Follower {
    const camera = this.#camera;
    const axis = axes[AXES.indexOf(handle)] as Point | undefined;
    const [cx, cy] = camera.project(origin);
    const tip = axis && camera.project(along(origin, axis, camera.metresPerPixel(origin) * REACH));
    const [dx, dy] = tip ? [tip[0] - cx, tip[1] - cy] : [REACH, -REACH];
    return (change, [x, y], snap) => {
      const share = ((x - start[0]) * dx + (y - start[1]) * dy) / (dx * dx + dy * dy);
      const factor = Math.max(0.01, 1 + snap(rounded(share, 2)));
      change.stretch(axes.map((each) => (!axis || each === axis ? factor : 1)) as Point);
      return `× ${rounded(factor, 2)}`;
    };
  }
}
