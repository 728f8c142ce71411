// Fits what TypeDoc has read to how this package declares things.
import { Comment, ReflectionKind } from 'typedoc';
import * as engine from '../../src/engine.ts';
import { featureEvents } from '../../src/runtime/registry.ts';
import { componentAttributes, tags } from './declared-tags.js';
import { entries } from './layout.js';

const ELEMENTS = {
  SceneElement: 'game-scene',
  WorldElement: 'game-world',
  GameWorld: 'game-world',
};

const all = (project, kind) => project.getReflectionsByKind(kind);
const tagOf = ({ name }) => ELEMENTS[name] ?? name.replace(/^Game(?=[A-Z])/, 'game-').toLowerCase();
const ownAttributes = (owner) => tags.find(({ name }) => name === tagOf(owner))?.own;
const propertyIn = (attributes, name) => attributes?.find(({ property }) => property === name);

/** Calls each module what it is imported as, in place of the path of its source. */
export function nameEntries(project) {
  const names = Object.keys(entries).map((name) =>
    name === 'game-elements' ? name : `game-elements/${name}`,
  );
  for (const [index, module] of project.children.entries()) module.name = names[index] ?? 'globals';
}

/** What every entity tag has is listed once, under `EntityElement`. */
export function dropRepeatedMembers(project) {
  const interfaces = all(project, ReflectionKind.Interface);
  const shared = interfaces.find(({ name }) => name === 'EntityElement').children;
  for (const element of interfaces.filter((each) => !ELEMENTS[each.name] && ownAttributes(each))) {
    for (const member of [...element.children]) {
      const isShared = member.inheritedFrom && shared.some(({ name }) => name === member.name);
      if (isShared && !propertyIn(ownAttributes(element), member.name)) {
        project.removeReflection(member);
      }
    }
  }
}

/** The exported declaration, such as `Mesh`, in whose type a reflection lies. */
function declarationAround({ parent }) {
  if (!parent) return undefined;
  return parent.kindOf(ReflectionKind.Variable) ? engine[parent.name] : declarationAround(parent);
}

function helpOf(property) {
  const { name, parent } = property;
  if (parent.name === 'EntityElement') return propertyIn(componentAttributes, name)?.help;
  if (parent.name === 'Events') return featureEvents.get(name)?.help;
  if (parent.name === 'Tags') return tags.find((tag) => tag.name === name)?.help;
  // A data tag's type has no name, and stands under the tag's.
  const owner = parent.kindOf(ReflectionKind.TypeLiteral) ? parent.parent : parent;
  const field =
    propertyIn(ownAttributes(owner), name) ?? declarationAround(property)?.fields?.[name];
  return field?.help;
}

/** Fields, tags and events are explained by their `help`, which a comment would only repeat. */
export function addDeclaredHelp(project) {
  for (const property of all(project, ReflectionKind.Property)) {
    const text = !property.comment && helpOf(property);
    if (text) property.comment = new Comment([{ kind: 'text', text }]);
  }
}

/** Leaves what needs a comment. That of a getter covers its setter, and a member's its inline type. */
export function dropInlineParts(project) {
  for (const part of all(project, ReflectionKind.SetSignature | ReflectionKind.TypeLiteral)) {
    project.removeReflection(part);
  }
}
