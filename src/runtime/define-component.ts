import {
  type ColumnLayout,
  columns,
  type ColumnStorage,
  component,
  type ComponentType,
  dense,
  type Storage,
} from '../ecs/index.ts';
import {
  type Declaration,
  type DeclarationOptions,
  declare,
  type InputOf,
  storedValues,
} from '../schema/declaration.ts';
import type { Fields, StoredOf } from '../schema/field.ts';
import { Registry } from '../schema/registry.ts';

/** What declares a component. */
export interface ComponentOptions<F extends Fields> extends DeclarationOptions<F> {
  /** Only the bare attribute adds the component. By default, any of its attributes does. */
  readonly explicit?: boolean;
}

type ColumnFor<Stored> = [Stored] extends [number]
  ? Float64ArrayConstructor
  : [Stored] extends [readonly number[]]
    ? readonly [Float64ArrayConstructor, number]
    : new (length: number) => Stored[];

type LayoutOf<F extends Fields> = { readonly [Key in keyof F]: ColumnFor<F[Key]['default']> };

/** An ECS component whose fields are also attributes and properties. */
export interface Component<F extends Fields = Fields, S = Storage<Record<string, unknown>>>
  extends ComponentType<S>, Declaration<F> {
  /** Whether only its bare attribute adds it. */
  readonly explicit: boolean;
  /** A value for the storage's `insert`, from values as attributes or properties take them. */
  create(values?: InputOf<F>): StoredOf<F>;
}

/** A component that is stored as an array for each field. */
export type ColumnComponent<F extends Fields> = Component<F, ColumnStorage<LayoutOf<F>>>;

/** The components that any entity tag can have. */
export const components = new Registry<Component>(
  'position rotation scale entity prefab despawn'.split(' '),
);

function layoutOf(fields: Fields): ColumnLayout {
  return Object.fromEntries(
    Object.entries(fields).map(([key, { width }]) => [
      key,
      width === undefined ? Array : width === 1 ? Float64Array : [Float64Array, width],
    ]),
  );
}

/**
 * Declares a component that has no attributes until a feature lists it, or a tag takes it as its own.
 * It is stored as an object for each entity, or with `storage: 'columns'` as an array for each field.
 */
export function declareComponent<F extends Fields>(
  options: ComponentOptions<F> & { storage: 'columns' },
): ColumnComponent<F>;
export function declareComponent<F extends Fields>(
  options: ComponentOptions<F> & { storage?: 'objects' },
): Component<F, Storage<StoredOf<F>>>;
export function declareComponent(
  options: ComponentOptions<Fields> & { storage?: 'objects' | 'columns' },
): Component {
  const declaration = declare(options);
  const { name, fields } = declaration;
  return {
    ...(options.storage === 'columns'
      ? component(name, columns(layoutOf(fields)))
      : component(name, dense<Record<string, unknown>>())),
    ...declaration,
    explicit: options.explicit ?? false,
    create: (values) => storedValues(declaration, values),
  };
}
