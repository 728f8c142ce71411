import { Diagnostics, type Entity, entityIndex, join, WorldTransform } from '../../core.ts';
import type { ChangeReader, World } from '../../ecs/index.ts';
import { AFFINE, isUsableAffine } from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { MaterialOverride } from '../materials/components.ts';
import { LoadedModel, Model, type ModelLayout } from '../model/components.ts';
import { Simulation } from '../physics/components.ts';
import { Ground, Terrain } from '../terrain/components.ts';
import { Clearing, Scatter, type ScatterSettings } from './components.ts';
import { Copies } from './copies.ts';
import { findSpots, type FreeStrip, SPOT } from './placement.ts';

/** Every device can hold this many, with room for the rest of the scene. */
const MAX_INSTANCES = 500_000;

interface Placed {
  readonly copies: Copies;
  readonly layout: ModelLayout;
  /** Differs whenever the copies have to move. */
  readonly plan: string;
}

/** Keeps a scene's scattered copies in line with their settings, the ground and the clearings. */
export class Scatterer {
  readonly #world: World;
  readonly #stage;
  readonly #scatters;
  readonly #clearings;
  readonly #places;
  /** Any change that these read may move copies. */
  readonly #planChanges: ChangeReader[];
  readonly #groundChanges: ChangeReader;
  /** These matter only on an entity that scatters or clears. */
  readonly #entityChanges: ChangeReader[];
  readonly #scattered = new Map<Entity, Placed>();
  #groundVersion = 0;
  #hasPhysics = false;

  constructor(world: World) {
    this.#world = world;
    this.#stage = world.resources.get(Stage);
    this.#scatters = world.storage(Scatter);
    this.#clearings = world.storage(Clearing);
    this.#places = world.storage(WorldTransform);
    this.#planChanges = [this.#scatters, this.#clearings, world.storage(Terrain)].map((storage) =>
      storage.changes(),
    );
    this.#groundChanges = world.storage(Ground).changes();
    this.#entityChanges = [
      this.#places.changes(),
      world.storage(Model).changes(),
      world.storage(LoadedModel).changes(),
      world.storage(MaterialOverride).changes(),
    ];
  }

  update(): void {
    if (!this.#takeChanges()) return;
    for (const entity of this.#scattered.keys()) {
      if (!this.#scatters.contains(entity)) this.#remove(entity);
    }
    const free = this.#freeStrips();
    for (const [entity, settings] of join(this.#scatters)) this.#refresh(entity, settings, free);
    this.#stage.contentVersion++;
  }

  #takeChanges(): boolean {
    const hasPhysics = this.#world.resources.find(Simulation) !== undefined;
    let hasChanged = hasPhysics !== this.#hasPhysics;
    this.#hasPhysics = hasPhysics;
    if (this.#groundChanges.read().count > 0) {
      this.#groundVersion++;
      hasChanged = true;
    }
    for (let r = 0; r < this.#planChanges.length; r++) {
      if (this.#planChanges[r].read().count > 0) hasChanged = true;
    }
    for (let r = 0; r < this.#entityChanges.length; r++) {
      const { count, indices } = this.#entityChanges[r].read();
      for (let i = 0; i < count && !hasChanged; i++) {
        hasChanged =
          this.#scatters.containsIndex(indices[i]) || this.#clearings.containsIndex(indices[i]);
      }
    }
    return hasChanged;
  }

  #refresh(entity: Entity, settings: ScatterSettings, free: FreeStrip[]): void {
    const world = this.#world;
    const model = world.storage(Model).get(entity);
    const layout = world.storage(LoadedModel).get(entity);
    const place = this.#placeOf(entity);
    const awaitsGround = world.storage(Ground).count === 0 && world.storage(Terrain).count > 0;
    if (!model) this.#warn(entity, 'invalid-value', 'Only a <game-model> can be scattered.');
    if (!model || !layout || !place || awaitsGround) return this.#remove(entity);

    const plan = JSON.stringify([settings, [...place], free, this.#groundVersion]);
    let scattered = this.#scattered.get(entity);
    if (scattered?.plan !== plan || scattered.layout !== layout) {
      this.#remove(entity);
      scattered = { plan, layout, copies: this.#scatter(entity, settings, layout, place, free) };
      this.#scattered.set(entity, scattered);
    }
    const { copies } = scattered;
    const { scene } = this.#stage;
    const simulation = world.resources.find(Simulation);
    if (simulation) copies.solidify(simulation, settings.collider);
    if (!this.#places.columns.visible[entityIndex(entity)]) copies.hide(scene);
    else copies.show(scene, model.variant, world.storage(MaterialOverride).get(entity));
  }

  #scatter(
    entity: Entity,
    settings: ScatterSettings,
    layout: ModelLayout,
    place: Float32Array,
    free: FreeStrip[],
  ): Copies {
    const asked = Math.floor(settings.count);
    const count = Math.min(asked, Math.floor(MAX_INSTANCES / layout.parts.length));
    const grounds = Array.from(join(this.#world.storage(Ground)), ([, ground]) => ground);
    const origin = [place[9], place[10], place[11]] as const;
    const spots = findSpots({ ...settings, count }, { origin, grounds, free });
    const placed = spots.length / SPOT;
    if (placed < asked) {
      const cause =
        placed < count
          ? 'Check the area, the spacing, the slope and the clearings.'
          : `The model has ${layout.parts.length} parts, and all copies together can have ${MAX_INSTANCES}.`;
      this.#warn(entity, 'scatter-full', `Only ${placed} of ${asked} copies found room. ${cause}`);
    }
    return new Copies(entity, layout, spots, place);
  }

  #remove(entity: Entity): void {
    const simulation = this.#world.resources.find(Simulation);
    this.#scattered.get(entity)?.copies.dispose(this.#stage.scene, simulation);
    this.#scattered.delete(entity);
  }

  #freeStrips(): FreeStrip[] {
    return [...join(this.#clearings)].flatMap(([entity, { radius, path }]) => {
      const m = this.#placeOf(entity);
      if (!m) return [];
      const points = [[0, 0], ...path].map(
        ([x, z]) => [m[9] + m[0] * x + m[6] * z, m[11] + m[2] * x + m[8] * z] as const,
      );
      return points.map((to, i) => ({ from: points[Math.max(0, i - 1)], to, radius }));
    });
  }

  #placeOf(entity: Entity): Float32Array | undefined {
    const at = entityIndex(entity) * AFFINE;
    const { matrix } = this.#places.columns;
    const isPlaced = this.#places.contains(entity) && isUsableAffine(matrix, at);
    return isPlaced ? matrix.subarray(at, at + AFFINE) : undefined;
  }

  #warn(entity: Entity, code: string, message: string): void {
    this.#world.resources.get(Diagnostics).warn({ code, message }, entity);
  }
}
