import type { NumberArray } from '../grow.ts';
import type { Entity } from '../handles.ts';
import type { ReadStorage, Storage } from '../storage.ts';

/** A typed array's constructor, or `Array` (as in `Array<string>`) for anything else. */
export type ColumnConstructor = new (length: number) => NumberArray | unknown[];

/** Field names with their array types. `[Type, width]` interleaves `width` items per entity. */
export type ColumnLayout = Readonly<
  Record<string, ColumnConstructor | readonly [ColumnConstructor, number]>
>;

type ArrayOf<C> = C extends { readonly BYTES_PER_ELEMENT: number; readonly prototype: infer A }
  ? A
  : C extends new (length: number) => infer A
    ? A
    : never;
type ItemOf<C> = ArrayOf<C> extends ArrayLike<infer Item> ? Item : never;
type ColumnOf<F> = F extends readonly [infer C, number] ? ArrayOf<C> : ArrayOf<F>;
type FieldOf<F> = F extends readonly [infer C, number] ? ItemOf<C>[] : ItemOf<F>;
type InputOf<F> = F extends readonly [infer C, number] ? ArrayLike<ItemOf<C>> : ItemOf<F>;

type Columns<L> = { readonly [K in keyof L]: ColumnOf<L[K]> };
type ReadColumns<L> = { readonly [K in keyof L]: Readonly<ColumnOf<L[K]>> };
/** A copy of one entity's fields. */
type Row<L> = { -readonly [K in keyof L]: FieldOf<L[K]> };
/** Fields that are left out become 0, or `undefined` in an `Array` column. */
type RowInput<L> = { readonly [K in keyof L]?: InputOf<L[K]> };

export interface ReadColumnStorage<L = ColumnLayout> extends ReadStorage<Row<L>> {
  /** The type and width of each column, as declared. */
  readonly layout: L;
  /** Arrays indexed by entity index. */
  readonly columns: ReadColumns<L>;
}

export interface ColumnStorage<L = ColumnLayout> extends Storage<Row<L>> {
  /** The type and width of each column, as declared. */
  readonly layout: L;
  /** Arrays indexed by entity index. An insertion may replace them; this object stays. */
  readonly columns: Columns<L>;
  insert(entity: Entity, value: RowInput<L>): Row<L> | undefined;
  /** Gives the entity a row of zeros unless it has a row, and returns its index to write at. */
  add(entity: Entity): number;
}
