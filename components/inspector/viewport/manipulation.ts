// What a drag of the gizmo does to the selected entities.
import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import { type Entity, entityIndex, type World } from '../../../src/ecs/index.ts';
import { Transform } from '../../../src/runtime/transform.ts';
import { worldMatrixOf } from '../../../src/runtime/world-matrix.ts';
import type { Component } from '../../../src/runtime/define-component.ts';
import { readStored, writeStored } from '../../../src/runtime/stored-fields.ts';
import type { Cell } from '../model/cells.ts';
import type { Editor } from '../model/editor.ts';
import { liveOf, outermost, type SceneNode } from '../model/nodes.ts';
import { decompose, newMatrix, type Part, PARTS, partText } from '../model/placement.ts';
import { sectionsOf } from '../model/sections.ts';
import { storedOf } from '../model/values.ts';
import { along, type Point, point } from './free-camera.ts';

type Pose = Record<Part, number[]>;

/** In metres. A body that has only settled is still where its author put it. */
const SETTLED = 0.02;

const poseOf = (read: (part: Part) => unknown): Pose =>
  Object.fromEntries(PARTS.map((part) => [part, read(part)])) as Pose;

/** One entity as the drag began. The game may have taken it far from its place in the markup. */
class Held {
  readonly live: Pose;
  readonly authored: Pose;
  readonly origin: Point;
  /** From the scene's directions to those of its parent. */
  readonly #intoParent = mat3.create();
  readonly #parentTurn: quat;
  readonly #world: World;
  readonly #entity: Entity;
  readonly #cells: Cell[];

  constructor(
    editor: Editor,
    node: SceneNode,
    { world, entity }: { world: World; entity: Entity },
  ) {
    [this.#world, this.#entity] = [world, entity];
    const rows = sectionsOf(editor, node).find(({ id }) => id === 'transform')?.rows ?? [];
    this.#cells = rows.map(({ cell }) => cell);
    this.authored = poseOf((part) => storedOf(Transform.fields[part], this.#cell(part).text));
    const { position, rotation, scale } = (this.live = this.read());
    const matrix = worldMatrixOf(world, entity);
    this.origin = mat4.getTranslation(point(), matrix) as Point;
    const local = mat4.fromRotationTranslationScale(newMatrix(), rotation, position, scale);
    const parent = mat4.invert(local, local) ? mat4.multiply(local, matrix, local) : newMatrix();
    mat3.invert(this.#intoParent, mat3.fromMat4(mat3.create(), parent));
    this.#parentTurn = Array.from(decompose(parent).rotation);
  }

  read(): Pose {
    const storage = this.#world.storage(Transform as Component);
    const index = entityIndex(this.#entity);
    return poseOf((part) => readStored(storage, index, part, Transform.fields[part].width));
  }

  show(pose: Partial<Pose>): void {
    const storage = this.#world.storage(Transform as Component);
    if (!storage.contains(this.#entity)) return;
    for (const entry of Object.entries(pose))
      writeStored(storage, entityIndex(this.#entity), ...entry);
  }

  /** Along axes that the drag leaves alone, the markup keeps what the author wrote. */
  move(label: string, by: Point): void {
    const step = vec3.transformMat3(point(), by, this.#intoParent);
    const live = this.live.position.map((part, i) => part + step[i]);
    const written = this.authored.position.map((part, i) => {
      const isAsWritten = Math.abs(part - this.live.position[i]) < SETTLED;
      return Math.abs(step[i]) < 5e-4 ? part : isAsWritten ? part + step[i] : live[i];
    });
    this.#write(label, 'position', written, live);
  }

  turn(label: string, axis: Point, radians: number): void {
    const localAxis = vec3.transformQuat(
      point(),
      axis,
      quat.conjugate([0, 0, 0, 1], this.#parentTurn),
    );
    const turn = quat.setAxisAngle([0, 0, 0, 1], localAxis, radians);
    const turned = ({ rotation }: Pose): number[] =>
      quat.multiply([0, 0, 0, 1], turn, rotation) as number[];
    this.#write(label, 'rotation', turned(this.authored), turned(this.live));
  }

  stretch(label: string, factors: Point): void {
    const stretched = ({ scale }: Pose): number[] => scale.map((part, i) => part * factors[i]);
    this.#write(label, 'scale', stretched(this.authored), stretched(this.live));
  }

  #cell(part: Part): Cell {
    return this.#cells[PARTS.indexOf(part)];
  }

  #write(label: string, part: Part, written: number[], live: number[]): void {
    this.#cell(part).write(label, partText(part, written));
    this.show({ [part]: live });
  }
}

/** One drag, which is one step to undo. The game stands still meanwhile. */
export class Manipulation {
  readonly #editor: Editor;
  readonly #label: string;
  readonly #held: Held[];
  readonly #wasPaused: boolean;

  constructor(editor: Editor, label: string) {
    const { game } = editor.world;
    [this.#editor, this.#label, this.#wasPaused] = [editor, label, game.paused];
    game.paused = true;
    const held = (this.#held = outermost(editor.selection).flatMap((node) => {
      const live = liveOf(node);
      const isHere = live && live.world === editor.scene?.world;
      return isHere && live.world.storage(Transform).contains(live.entity)
        ? new Held(editor, node, live)
        : [];
    }));
    editor.history.commit();
    editor.history.add(label, { apply() {}, revert: () => held.forEach((h) => h.show(h.live)) });
  }

  move(by: Point): void {
    for (const held of this.#held) held.move(this.#label, by);
  }

  turn(pivot: Point, axis: Point, radians: number): void {
    const turn = quat.setAxisAngle([0, 0, 0, 1], axis, radians);
    for (const held of this.#held) {
      held.turn(this.#label, axis, radians);
      const arm = along(held.origin, pivot, -1);
      if (this.#held.length === 1) continue;
      held.move(this.#label, along(vec3.transformQuat(point(), arm, turn) as Point, arm, -1));
    }
  }

  stretch(factors: Point): void {
    for (const held of this.#held) held.stretch(this.#label, factors);
  }

  end(isKept: boolean): void {
    const { history, world } = this.#editor;
    world.game.paused = this.#wasPaused;
    if (!isKept) return history.cancel();
    const poses = this.#held.map((held) => held.read());
    const apply = (): void => this.#held.forEach((held, i) => held.show(poses[i]));
    history.add(this.#label, { apply, revert() {} });
    history.commit();
  }
}
