import type { FileTag } from '../../assets/scene-file/scene-file.ts';
import { entityTags, isGameTag } from '../../runtime/registry.ts';
import { readField } from '../../schema/field.ts';
import { tidy } from '../../schema/text.ts';
import { entityTable } from '../markup/entity-tables.ts';
import type { Page } from '../markup/page.ts';
import { sourceFiles } from '../markup/source-files.ts';
import { fieldOfAttribute } from '../markup/tag-fields.ts';
import type { Tag } from '../markup/tag.ts';

/** A tag of a prefab. `source` stays the same while the author edits the tag. */
export interface TemplateTag extends FileTag {
  readonly children: readonly TemplateTag[];
  readonly source: object;
}

export function templatesOfFile(tags: FileTag['children']): TemplateTag[] {
  return tags.flatMap((tag) => {
    if (typeof tag === 'string' || tag.name === 'game-hud') return [];
    const children = templatesOfFile(tag.children);
    return isGameTag(tag.name) ? { ...tag, source: tag, children } : children;
  });
}

export function templatesInside(page: Page, parent: Tag): TemplateTag[] {
  return page.childrenOf(parent).flatMap((tag) => {
    const { localName: name } = tag;
    if (name === 'game-hud') return [];
    const children = templatesInside(page, tag);
    if (!isGameTag(name)) return children;
    const attributes = page
      .attributeNames(tag)
      .map((attribute) => ({ name: attribute, value: page.attributeText(tag, attribute) ?? '' }));
    return { name, attributes, url: sourceFiles.get(tag) ?? page.baseUrl, source: tag, children };
  });
}

/** The root of a prefab: its one top-level entity tag. Several tags are children of an instance. */
export function rootOf(tags: readonly TemplateTag[]): TemplateTag | undefined {
  return tags.length === 1 && entityTags.has(tags[0].name) ? tags[0] : undefined;
}

export function prefabNameIn(tag: TemplateTag): string {
  return tidy(tag.attributes.find(({ name }) => name === 'prefab')?.value ?? '');
}

/** The attributes that a tag named `target` inherits from a template's tag. */
export function inheritedAttributes(tag: TemplateTag, target: string): Map<string, string> {
  const table = entityTable(tag.name);
  // On another tag, a tag's own fields go by their prefixed names.
  const foreign = tag.name === target ? undefined : table?.own.at(1);
  const attributes = new Map<string, string>(foreign ? [[foreign.name, '']] : []);
  for (const { name, value } of tag.attributes) {
    const slot = table?.get(name);
    const field = fieldOfAttribute(tag, name);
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
