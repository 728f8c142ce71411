// What kind of thing a type is.
import ts from 'typescript';

const { TypeFlags, ObjectFlags } = ts;

export const isAny = (type) => !!(type.flags & TypeFlags.Any);
export const isTop = (type) => !!(type.flags & (TypeFlags.Any | TypeFlags.Unknown));
export const isVoid = (type) => !!(type.flags & TypeFlags.Void);

export const isObject = (type) => !!(type.flags & (TypeFlags.Object | TypeFlags.Intersection));

/** A number that only the package can make, such as an entity. */
export const isBranded = (type) =>
  type.isIntersection() && !!type.aliasSymbol && !!(type.types[0].flags & TypeFlags.Number);

/** A type parameter, or a type that is worked out from one. */
export const isGeneric = (type) =>
  !!(type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index));

const isReference = (type) => isObject(type) && !!(type.objectFlags & ObjectFlags.Reference);

/** `Storage<T>` for `Storage<number>`. */
export const declared = (type) => (isReference(type) ? type.target : type);

export const isNamed = (type) => isObject(type) && declared(type).isClassOrInterface();

export const choicesOf = (type) => (type.isUnion() ? type.types : [type]);

/** Leaves out `this`, which the checker lists last. */
export const argumentsOf = (checker, type) =>
  isReference(type)
    ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
    : [];

/** What may be passed for a type parameter is whatever fits its constraint. */
export const widest = (checker, type) =>
  type.isTypeParameter() ? (type.getConstraint() ?? checker.getUnknownType()) : type;
