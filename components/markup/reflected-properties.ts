// Properties that only mirror an attribute, as those of <video> do.
import { type Fields, readField, Rejection } from '../../src/schema/field.ts';
import { kebabCase } from '../../src/schema/text.ts';

/** A property that the class defines by itself is left alone. */
export function defineReflectedProperties(prototype: HTMLElement, fields: Fields): void {
  for (const name of Object.keys(fields)) {
    if (Object.hasOwn(prototype, name)) continue;
    const attribute = kebabCase(name);
    Object.defineProperty(prototype, name, {
      get(this: HTMLElement): unknown {
        const field = fields[name];
        const value = readField(field, this.getAttribute(attribute));
        return value instanceof Rejection ? field.default : value;
      },
      set(this: HTMLElement, value: unknown): void {
        const isUnset = value === null || value === undefined;
        if (isUnset || (value === false && !fields[name].default)) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value === true ? '' : String(value));
      },
    });
  }
}

/** Sets again the properties that were set before the upgrade, and so hide the accessors. */
export function adoptReflectedProperties(element: HTMLElement, fields: Fields): void {
  const early = Object.entries(element).filter(([name]) => Object.hasOwn(fields, name));
  for (const [name] of early) Reflect.deleteProperty(element, name);
  Object.assign(element, Object.fromEntries(early));
}
