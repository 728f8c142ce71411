import {
  type Component,
  type DeclarationOptions,
  declareComponent,
  defineFeature,
  defineSystem,
  Diagnostics,
  Entities,
  type Fields,
  pictureTime,
  SceneAssets,
  type StoredOf,
  Time,
} from '../../core.ts';
import type { Storage } from '../../ecs/index.ts';
import { readsTime, Stage } from '../../render.ts';
import { MaterialOverride } from './components.ts';
import { OverridePool } from './overrides.ts';

export interface MaterialOptions<F extends Fields> extends DeclarationOptions<F> {
  /** Defines `fn paint(point: SurfacePoint, base: Surface) -> Surface`. */
  readonly wgsl: string;
}

/** Declares a material: a component whose attributes put it on a mesh or a model. */
export function defineMaterial<F extends Fields>(
  options: MaterialOptions<F>,
): Component<F, Storage<StoredOf<F>>> {
  const { name, wgsl } = options;
  if (typeof wgsl !== 'string') {
    throw new TypeError(`Cannot define the material "${name}": it needs wgsl, as text.`);
  }
  const declared = declareComponent(options);
  defineFeature({ name, components: [declared as Component] });
  const definition = { name, wgsl, fields: declared.fields };
  const animated = readsTime(wgsl);

  defineSystem({
    name: `${name} material`,
    phase: 'draw',
    when: [declared],
    before: ['mesh?', 'model?'],
    read: { entities: Entities, time: Time },
    write: {
      uses: declared as Component,
      overrides: MaterialOverride,
      stage: Stage,
      assets: SceneAssets,
      diagnostics: Diagnostics,
    },
    setup: ({ uses, assets, diagnostics }) => ({
      changes: uses.changes(),
      pool: new OverridePool(definition, assets, diagnostics, (index) => uses.markModified(index)),
    }),
    run({ entities, time, uses, overrides, stage }, { changes, pool }) {
      const { count, indices } = changes.read();
      for (let i = 0; i < count; i++) {
        const index = indices[i];
        const entity = entities.entityAt(index);
        const values = uses.getByIndex(index);
        const before = overrides.getByIndex(index);
        if (values) {
          const override = pool.join(index, entity, values);
          if (override !== before) overrides.insert(entity, override);
        } else {
          // Another material may have taken its place already.
          if (before && before === pool.of(index)) overrides.remove(entity);
          pool.leave(index);
        }
      }
      if (animated && !pool.isEmpty) stage.scene.setTime(pictureTime(time));
    },
  });
  return declared;
}
