import {
  Entities,
  type Entity,
  entityIndex,
  join,
  resource,
  type SystemData,
} from '../../ecs/index.ts';
import { AFFINE } from '../../runtime/affine.ts';
import { defineSystem } from '../../runtime/define-system.ts';
import { Markup } from '../../runtime/markup.ts';
import { Stage } from '../../runtime/stage.ts';
import { Input } from '../input/components.ts';
import { ShownTransform } from '../transform/components.ts';
import { Camera, FallbackCamera } from './components.ts';
import { Orbit } from './orbit.ts';
import { View } from './view.ts';

const DefaultView = resource('default-view', () => new Orbit());

const RADIANS_PER_PIXEL = 0.008;
const RADIANS_PER_TICK = 0.03;

defineSystem({
  name: 'orbit',
  read: { input: Input, cameras: Camera },
  write: { orbit: DefaultView },
  run({ input, cameras, orbit }) {
    if (cameras.count > 0) return;
    const { movementX, movementY, wheel } = input.pointer;
    const drag = input.isDown('Mouse0') || input.wasReleased('Mouse0') ? RADIANS_PER_PIXEL : 0;
    const right = Number(input.isDown('ArrowRight')) - Number(input.isDown('ArrowLeft'));
    const up = Number(input.isDown('ArrowUp')) - Number(input.isDown('ArrowDown'));
    orbit.turn(
      right * RADIANS_PER_TICK - movementX * drag,
      up * RADIANS_PER_TICK + movementY * drag,
      wheel * 0.001,
    );
  },
});

const read = {
  cameras: Camera,
  fallbacks: FallbackCamera,
  shown: ShownTransform,
  entities: Entities,
  markup: Markup,
};
const write = { stage: Stage, orbit: DefaultView };
type Data = SystemData<typeof read, typeof write>;

/** Chooses the active camera and points the stage's view through it. */
class Director {
  readonly #data: Data;
  readonly #candidates;
  readonly #view = new View();
  readonly #subject = { reference: '', version: -1, entity: undefined as Entity | undefined };

  constructor(data: Data) {
    this.#data = data;
    this.#candidates = join(data.cameras, data.shown);
  }

  update(): void {
    const { cameras, shown, stage, orbit } = this.#data;
    const view = this.#view;
    const active = this.#choose();
    const camera = active && cameras.get(active);
    if (active && camera) {
      view.follow(shown.columns.matrix, entityIndex(active));
      view.fov = camera.fov;
      view.near = camera.near;
      view.far = camera.far;
      const { lookAt } = camera;
      if (typeof lookAt === 'string') this.#face(lookAt, active);
      else if (lookAt) view.lookAt(lookAt[0], lookAt[1], lookAt[2]);
    } else {
      orbit.frame(view, stage);
    }
    view.applyTo(stage);
  }

  #choose(): Entity | undefined {
    const { entities, fallbacks, markup } = this.#data;
    const { count, indices } = this.#candidates.read();
    let best: Entity | undefined;
    for (let i = 0; i < count; i++) {
      const entity = entities.entityAt(indices[i]);
      const rank = best ? Number(fallbacks.contains(best)) - Number(fallbacks.contains(entity)) : 1;
      if (rank > 0 || (rank === 0 && best && markup.precedes(entity, best))) best = entity;
    }
    return best;
  }

  #face(reference: string, camera: Entity): void {
    const { markup, shown } = this.#data;
    const subject = this.#subject;
    if (subject.reference !== reference || subject.version !== markup.version) {
      const wasFound = subject.reference === reference && subject.entity !== undefined;
      Object.assign(subject, { reference, version: markup.version });
      subject.entity = markup.resolve(reference, camera);
      // A subject that is removed during the game is no mistake in the markup.
      if (!subject.entity && !wasFound) markup.reportMissing('look-at', reference, camera);
    }
    if (!subject.entity || !shown.contains(subject.entity)) return;
    const { matrix } = shown.columns;
    const at = entityIndex(subject.entity) * AFFINE + 9;
    this.#view.lookAt(matrix[at], matrix[at + 1], matrix[at + 2]);
  }
}

defineSystem({
  name: 'camera',
  phase: 'draw',
  after: ['transform'],
  read,
  write,
  setup: (data) => new Director(data),
  run: (_, director) => director.update(),
});
