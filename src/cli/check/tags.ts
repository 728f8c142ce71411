import { type MarkupNode, parseMarkup } from '../../assets/scene-file/parse-markup.ts';
import { messageOf, tidy } from '../../schema/text.ts';
import type { Findings, Place, Source } from './source.ts';

export interface Attribute extends Place {
  readonly name: string;
  readonly value: string;
}

/** A tag, with the place of everything in it. Those of a scene file hang from the tag that names it. */
export interface Tag extends Place {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly parent: Tag | undefined;
  readonly children: Tag[];
  /** The text straight inside it. */
  readonly content: Place & { readonly text: string };
  readonly ending: 'closed' | 'self-closed' | 'open';
}

export function parseTags(source: Source, findings: Findings, holder?: Tag): Tag[] {
  const convert = (nodes: readonly MarkupNode[], parent: Tag | undefined): Tag[] =>
    nodes.flatMap((node) => {
      if (node.kind !== 'tag') return [];
      const text = node.children.find((child) => child.kind === 'text');
      const closesItself = source.text.startsWith('/>', node.end - 2);
      const tag: Tag = {
        source,
        offset: node.start,
        name: node.name,
        attributes: node.attributes.map(({ name, value, start }) => ({
          name,
          value,
          source,
          offset: start,
        })),
        parent,
        children: [],
        content: {
          source,
          offset: text?.start ?? node.start,
          text: text?.kind === 'text' ? text.text : '',
        },
        ending: !node.closed ? 'open' : closesItself ? 'self-closed' : 'closed',
      };
      for (const child of convert(node.children, tag)) tag.children.push(child);
      return tag;
    });
  try {
    return convert(parseMarkup(source.text), holder);
  } catch (error) {
    findings.add({ source, offset: 0 }, 'invalid-file', `It cannot be read: ${messageOf(error)}`);
    return [];
  }
}

/** Each tag before those inside it. Children that are added meanwhile are met too. */
export function* everyTag(tags: readonly Tag[]): Generator<Tag> {
  for (const tag of tags) {
    yield tag;
    yield* everyTag(tag.children);
  }
}

export function ancestorsOf(tag: Tag): Tag[] {
  const ancestors: Tag[] = [];
  for (let at = tag.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

export const isWithin = (tag: Tag, name: string): boolean =>
  ancestorsOf(tag).some((ancestor) => ancestor.name === name);

export const isGameTag = ({ name }: Tag): boolean => name.startsWith('game-');

export const isCustomTag = ({ name }: Tag): boolean => name.includes('-');

export const attributeOf = (tag: Tag, name: string): Attribute | undefined =>
  tag.attributes.find((attribute) => attribute.name === name);

/** Empty if the tag has no such attribute. */
export const valueOf = (tag: Tag, name: string): string =>
  tidy(attributeOf(tag, name)?.value ?? '');

/** Whether a template language has yet to fill a value in. */
export const isPlaceholder = (value: string): boolean => /\{\{|\{%|<[?%]|\$\{/.test(value);

/** The start of a sentence about an attribute. */
export const describeUse = (tag: Tag, { name, value }: Attribute): string =>
  `<${tag.name}> has ${name}="${value}"`;
