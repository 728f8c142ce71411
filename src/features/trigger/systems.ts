import { defineSystem, WorldTransform } from '../../core.ts';
import { optional, resource, type World } from '../../ecs/index.ts';
import { Mesh } from '../mesh/components.ts';
import { LoadedModel } from '../model/components.ts';
import { type SceneSimulation, Simulation } from '../physics/components.ts';
import { Trigger } from './components.ts';
import { Sensor } from './sensor.ts';

/** A scene's triggers. Only those that change, move or are crossed cost anything. */
class Sensors {
  readonly #scene: World;
  readonly #byIndex = new Map<number, Sensor>();
  readonly #stirred = new Set<Sensor>();
  readonly #edits;
  readonly #moves;

  constructor(scene: World) {
    this.#scene = scene;
    this.#edits = [
      scene.storage(Trigger).changes(),
      scene.storage(Mesh).changes(),
      scene.storage(LoadedModel).changes(),
    ];
    this.#moves = scene.storage(WorldTransform).changesAmong(scene.storage(Trigger));
  }

  update(simulation: SceneSimulation): void {
    for (let r = 0; r < this.#edits.length; r++) {
      const { count, indices } = this.#edits[r].read();
      for (let i = 0; i < count; i++) this.#refresh(indices[i], simulation);
    }
    const { count, indices } = this.#moves.read();
    for (let i = 0; i < count; i++) this.#byIndex.get(indices[i])?.follow();
  }

  report(): void {
    if (this.#stirred.size === 0) return;
    for (const sensor of this.#stirred) sensor.report();
    this.#stirred.clear();
  }

  #refresh(index: number, simulation: SceneSimulation): void {
    const scene = this.#scene;
    const entity = scene.storage(Trigger).containsIndex(index) ? scene.entityAt(index) : undefined;
    const old = this.#byIndex.get(index);
    if (old && old.entity !== entity) {
      old.remove();
      this.#byIndex.delete(index);
    }
    if (!entity) return;
    const sensor: Sensor =
      this.#byIndex.get(index) ??
      new Sensor(scene, simulation, entity, () => this.#stirred.add(sensor));
    this.#byIndex.set(index, sensor);
    sensor.configure();
    this.#stirred.add(sensor);
  }
}

const Sensing = resource('sensing', (world) => new Sensors(world), { transient: true });

// This code downloads beside physics, and may be here first.
defineSystem({
  name: 'trigger',
  phase: 'physics',
  when: [Trigger],
  after: ['transform'],
  before: ['physics?'],
  read: { simulation: optional(Simulation) },
  write: { sensors: Sensing },
  run: ({ sensors, simulation }) => simulation && sensors.update(simulation),
});

defineSystem({
  name: 'trigger',
  phase: 'after-physics',
  when: [Trigger],
  write: { sensors: Sensing },
  run: ({ sensors }) => sensors.report(),
});
