import { ActiveCollisionTypes, type Collider } from '@dimforge/rapier3d-compat';
import { Diagnostics, type Entity, entityIndex, Events, Hierarchy, Markup } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { Avatar } from '../input/components.ts';
import type { SceneSimulation, SensorShape } from '../physics/components.ts';
import { Trigger } from './components.ts';
import { type TriggerEvent, TriggerEvents } from './intents.ts';

/** One entity's trigger, and who is in it. */
export class Sensor {
  readonly entity: Entity;
  readonly #scene: World;
  readonly #createShape: () => SensorShape;
  #shape: SensorShape;
  /** The entity of each collider that overlaps it, by handle. */
  readonly #overlaps = new Map<number, Entity>();
  /** Who has entered. The tag is kept, since a visitor that is removed no longer has one. */
  readonly #visitors = new Map<Entity, Element | null>();
  #filter = '';

  constructor(scene: World, simulation: SceneSimulation, entity: Entity, onStir: () => void) {
    this.entity = entity;
    this.#scene = scene;
    this.#createShape = () =>
      simulation.createSensor(entity, (handle, other) => {
        if (other) this.#overlaps.set(handle, other);
        else this.#overlaps.delete(handle);
        onStir();
      });
    this.#shape = this.#createShape();
  }

  /** Takes in its settings, geometry and size. */
  configure(): void {
    const settings = this.#scene.storage(Trigger).get(this.entity);
    if (!settings) return;
    const hadFilter = this.#filter !== '';
    this.#filter = settings.filter.trim();
    // Rapier never looks again at two still things that it has once passed over.
    if (this.#filter && !hadFilter) {
      this.#shape.remove();
      this.#overlaps.clear();
      this.#shape = this.#createShape();
    }
    const collider: Collider | undefined = this.#shape.fit({ ...settings, offset: null });
    const { ALL, FIXED_FIXED, KINEMATIC_FIXED } = ActiveCollisionTypes;
    collider?.setActiveCollisionTypes(this.#filter ? ALL | FIXED_FIXED : KINEMATIC_FIXED);
    if (
      this.#filter &&
      this.#scene.resources.get(Markup).matches(this.entity, this.#filter) === null
    ) {
      const message = `A trigger cannot use filter="${this.#filter}": it accepts a CSS selector, such as .crate or #hero.`;
      this.#scene.resources.get(Diagnostics).warn({ code: 'invalid-value', message }, this.entity);
    }
  }

  follow(): void {
    if (!this.#shape.follow()) this.configure();
  }

  /** Tells who has come and gone since the last call. */
  report(): void {
    const present = new Set(this.#overlaps.values());
    for (const [other, element] of this.#visitors) {
      if (present.has(other)) continue;
      this.#visitors.delete(other);
      this.#tell('exit', other, element);
    }
    for (const other of present) {
      if (this.#visitors.has(other) || !this.#admits(other)) continue;
      const element = this.#scene.resources.get(Markup).elementOf(other) ?? null;
      this.#visitors.set(other, element);
      this.#tell('enter', other, element);
    }
  }

  remove(): void {
    this.#shape.remove();
    this.#overlaps.clear();
    this.report();
  }

  #admits(other: Entity): boolean {
    const { resources } = this.#scene;
    // What carries a trigger is no visitor.
    if (resources.get(Hierarchy).isWithin(entityIndex(this.entity), entityIndex(other)))
      return false;
    if (!this.#filter) return this.#scene.storage(Avatar).contains(other);
    return resources.get(Markup).matches(other, this.#filter) === true;
  }

  #tell(type: TriggerEvent['type'], other: Entity, element: Element | null): void {
    const scene = this.#scene;
    scene.intents(TriggerEvents).send({ type, trigger: this.entity, other });
    if (!scene.isAlive(this.entity)) return;
    scene.resources.get(Events).emit(type, this.entity, { other: element });
  }
}
