// Edits to entities that have no tag.
import type { ComponentType, Entity, Storage, World } from '../../../src/ecs/index.ts';
import { Parent } from '../../../src/runtime/transform.ts';
import type { Component } from '../../../src/runtime/define-component.ts';
import type { Editor } from './editor.ts';
import { CodeEntity } from './nodes.ts';

/** Takes the components of an entity with no tag, and gives what makes another like it. */
function recipeOf({ world, entity }: CodeEntity): () => Entity {
  const types = world.componentTypes().filter((type) => 'fields' in type || type === Parent);
  const storageOf = (type: ComponentType): Storage<unknown> =>
    (world as World).storage(type) as Storage<unknown>;
  const values = types.map((type) => structuredClone(storageOf(type).get(entity)));
  return () => {
    const made = world.create();
    types.forEach(
      (type, i) => values[i] && storageOf(type).insert(made, structuredClone(values[i])),
    );
    return made;
  };
}

/** Makes a copy of an entity with no tag, or deletes it. Gives the one that it made or deleted. */
export function changeCodeEntity(
  editor: Editor,
  label: string,
  of: CodeEntity,
  copies: boolean,
): CodeEntity {
  const recipe = recipeOf(of);
  const node = copies ? CodeEntity.of(of.world, recipe()) : of;
  const make = (): void => void (node.world.isAlive(node.entity) || node.become(recipe()));
  const unmake = (): void => void node.world.delete(node.entity);
  editor.history.add(label, { apply: copies ? make : unmake, revert: copies ? unmake : make });
  return node;
}

export function setOnCodeEntity(
  editor: Editor,
  label: string,
  node: CodeEntity,
  type: Component,
  on: boolean,
): void {
  const { world } = node;
  const storage = world.storage(type);
  const value = structuredClone(storage.get(node.entity)) ?? type.create();
  const insert = (): void =>
    void (world.isAlive(node.entity) && storage.insert(node.entity, value));
  const take = (): void => void storage.remove(node.entity);
  editor.history.add(label, { apply: on ? insert : take, revert: on ? take : insert });
}
