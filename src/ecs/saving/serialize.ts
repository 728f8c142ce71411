import type { Group } from '../group.ts';
import type { Entity } from '../handles.ts';
import type { ResourceType } from '../resources.ts';
import type { Part } from '../spawn.ts';
import type { World } from '../world.ts';
import { check, openDocument, typeNamed } from './format.ts';
import { fromJson, isRecord, type Json } from './json.ts';
import { StableIds } from './stable-ids.ts';
import {
  decodeComponent,
  encodeValue,
  mapReferences,
  storedByName,
  withTransients,
} from './values.ts';

type AnyResource = ResourceType<unknown, unknown>;

const format = 'game-elements/world';

/** Plain JSON. A reference is an entity's place in `entities`, counted from 1, or 0 for none. */
export interface SerializedWorld {
  /** Tells a saved world from other JSON. */
  format: typeof format;
  /** The version of the format. */
  version: 1;
  /** Each entity's stable id, if it has one, and its components by name. */
  entities: { id?: string; components: Record<string, Json> }[];
  /** The resources, by name. */
  resources: Record<string, Json>;
}

/** Also finds `name#id`, as made by `withId`. */
function findResource(types: Map<string, AnyResource>, name: string): AnyResource | undefined {
  const [base, ...id] = name.split('#');
  return types.get(name) ?? types.get(base)?.withId(id.join('#'));
}

/** The whole world, or a group's resources and components with the entities that have any. */
export function serialize(world: World, group?: Group): SerializedWorld {
  const components = [...storedByName(group?.components ?? world.componentTypes()).values()];
  const resources = storedByName(group?.resources ?? world.resources.types());
  const stableIds = world.resources.find(StableIds);
  const places = new Map<Entity, number>();
  world.scope.alive.forEach((index) => {
    if (group && !components.some((type) => world.storage(type).containsIndex(index))) return;
    places.set(world.entityAt(index), places.size + 1);
  });
  const placeOf = (entity: Entity): number | undefined => places.get(entity);

  const entities = [...places.keys()].map((entity) => {
    const id = stableIds?.idOf(entity);
    const values = components
      .filter((type) => world.storage(type).contains(entity))
      .map((type) => [type.name, encodeValue(type, world.storage(type).get(entity), placeOf)]);
    return { ...(id && { id }), components: Object.fromEntries(values) };
  });
  const values = world.resources
    .types()
    .filter((type) => findResource(resources, type.name) === type)
    .map((type) => [type.name, encodeValue(type, world.resources.get(type), placeOf)]);
  return { format, version: 1, entities, resources: Object.fromEntries(values) };
}

interface Loaded {
  entities: { id: string | undefined; parts: Part[] }[];
  resources: [AnyResource, unknown][];
}

function load(world: World, input: unknown, group: Group | undefined): Loaded {
  const { entities, resources } = openDocument(input, format);
  check(Array.isArray(entities) && isRecord(resources), 'It needs "entities" and "resources".');
  const componentTypes = storedByName(group?.components ?? world.componentTypes());
  const resourceTypes = storedByName(group?.resources ?? world.resources.types());
  const ids = new Set<string>();
  const checked = <T extends Part[0] | AnyResource>(type: T, value: unknown): [T, unknown] => {
    mapReferences(type, value, (place) => {
      const known = place === 0 || (typeof place === 'number' && place - 1 in entities);
      check(known, `"${type.name}" refers to entity ${JSON.stringify(place)}, which is not there.`);
    });
    return [type, value];
  };
  return {
    entities: entities.map((entity: unknown, i) => {
      check(isRecord(entity) && isRecord(entity.components), `Entity ${i + 1} needs "components".`);
      const { id } = entity;
      if (id !== undefined) {
        check(typeof id === 'string' && id, `The id of entity ${i + 1} must be a string.`);
        const taken = ids.has(id) || world.resources.find(StableIds)?.entityOf(id);
        check(!taken, `The stable id "${id}" is taken.`);
        ids.add(id);
      }
      const parts = Object.entries(entity.components).map(([name, json]) => {
        const type = typeNamed(componentTypes, name, 'component');
        return checked(type, decodeComponent(world, type, json));
      });
      return { id, parts };
    }),
    resources: Object.entries(resources).map(([name, json]) => {
      const type = findResource(resourceTypes, name) ?? typeNamed(resourceTypes, name, 'resource');
      return checked(type, fromJson(json, name));
    }),
  };
}

/**
 * Adds serialised entities to a world, replaces the resources, and returns the new entities.
 * `input` is the data or its JSON text, and its types come from the group, or else the world.
 * Bad data throws before anything has changed.
 */
export function deserialize(world: World, input: unknown, group?: Group): Entity[] {
  const { entities, resources } = load(world, input, group);
  const created = world.createMany(entities.length);
  const entityAt = (place: unknown): number => created[(place as number) - 1] ?? 0;
  entities.forEach(({ id, parts }, i) => {
    if (id) world.resources.get(StableIds).assign(created[i], id);
    for (const [type, value] of parts) {
      world.storage(type).insert(created[i], mapReferences(type, value, entityAt));
    }
  });
  for (const [type, value] of resources) {
    const current = type.transient && (world.resources.find(type) ?? type.makeDefault?.(world));
    world.resources.insert(
      type,
      withTransients(type, mapReferences(type, value, entityAt), current),
    );
  }
  return created;
}
