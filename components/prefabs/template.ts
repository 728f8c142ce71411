import type { FileTag } from '../../src/assets/scene-file/scene-file.ts';
import { readField } from '../../src/schema/field.ts';
import { camelCase } from '../../src/schema/text.ts';
import { attributeText, sourceFiles } from '../markup/attribute-text.ts';
import { attributesOfItemTag } from '../markup/list-items.ts';
import { entityTable } from '../../src/game/markup/entity-tables.ts';
import { plainTags } from '../tags/plain-tags.ts';

/** A tag of a prefab. `source` stays the same while the author edits the tag. */
export interface TemplateTag extends FileTag {
  readonly children: readonly TemplateTag[];
  readonly source: object;
}

export function templatesOfFile(tags: FileTag['children']): TemplateTag[] {
  return tags.flatMap((tag) =>
    typeof tag === 'string' || tag.name === 'game-hud'
      ? []
      : { ...tag, source: tag, children: templatesOfFile(tag.children) },
  );
}

export function templatesInside(parent: Element): TemplateTag[] {
  return [...parent.children].flatMap((element) => {
    const { localName: name } = element;
    if (name === 'game-hud') return [];
    if (!name.startsWith('game-')) return templatesInside(element);
    const attributes = element
      .getAttributeNames()
      .map((attribute) => ({ name: attribute, value: attributeText(element, attribute) ?? '' }));
    const url = sourceFiles.get(element) ?? element.baseURI;
    return { name, attributes, url, source: element, children: templatesInside(element) };
  });
}

/** The attributes that a tag named `target` inherits from a template's tag. */
export function inheritedAttributes(tag: TemplateTag, target: string): Map<string, string> {
  const table = entityTable(tag.name);
  // On another tag, a tag's own fields go by their prefixed names.
  const foreign = tag.name === target ? undefined : table?.own.at(1);
  const attributes = new Map<string, string>(foreign ? [[foreign.name, '']] : []);
  const ofItem = attributesOfItemTag(tag);
  for (const { name, value } of tag.attributes) {
    const slot = table?.get(name);
    const field =
      slot?.field ?? ofItem?.get(name) ?? plainTags.get(tag.name)?.fields[camelCase(name)];
    // The copy may stand in another file than the template does.
    const url = field?.kind === 'asset' && readField(field, value, tag.url);
    const text = typeof url === 'string' ? url : value;
    if (!foreign || slot?.declaration !== foreign) attributes.set(name, text);
    else if (slot.key === foreign.main && slot.path.length === 0)
      attributes.set(foreign.name, text);
    else attributes.set(`${foreign.name}-${name}`, text);
  }
  return attributes;
}
