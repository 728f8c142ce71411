import { resource, type ResourceType } from '../ecs/index.ts';
import {
  type Declaration,
  type DeclarationOptions,
  declare,
  storedValues,
} from '../schema/declaration.ts';
import type { Fields, StoredOf } from '../schema/field.ts';
import { Registry } from '../schema/registry.ts';

/** Settings of a scene. Systems read them as a resource, which every scene has. */
export type SceneExtension<F extends Fields = Fields> = ResourceType<StoredOf<F>> & Declaration<F>;

export const sceneExtensions = new Registry<SceneExtension>(['name', 'src']);

/** Declares settings, and gives `<game-scene>` their attributes and properties. */
export function defineSceneExtension<F extends Fields>(
  options: DeclarationOptions<F> & { readonly fields: F },
): SceneExtension<F> {
  const declaration = declare(options);
  const extension = {
    ...resource(declaration.name, () => storedValues(declaration)),
    ...declaration,
  };
  sceneExtensions.add(extension as SceneExtension);
  return extension;
}
