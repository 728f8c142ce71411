import type { Deed } from '../../runtime/feature.ts';
import { readField, Rejection } from '../../schema/field.ts';
import { listOf, tidy } from '../../schema/text.ts';
import type { Page } from '../markup/page.ts';
import { sourceFiles } from '../markup/source-files.ts';
import type { Tag } from '../markup/tag.ts';
import {
  entityOf,
  findTarget,
  type Firing,
  hasComponent,
  type LiveEntity,
  requireEntity,
} from './targets.ts';

/** Parses a rule's `value` for a deed. Throws if the deed cannot take it. */
export function valueFor({ value: field }: Deed, text: string, baseUrl?: string): unknown {
  if (!field) return undefined;
  const mayBeBlank = field.default === null || field.kind === 'text';
  const isMissing = !mayBeBlank && tidy(text) === '';
  const value = isMissing ? new Rejection() : readField(field, text, baseUrl);
  if (!(value instanceof Rejection)) return value;
  throw new Error(`its value is "${text}", and not ${field.accepts}. ${value.hint}`.trim());
}

/** The entity of this tag, or of one inside it, that the deed can be done to. */
function subjectOf(page: Page, deed: Deed, tag: Tag): LiveEntity | undefined {
  const live = entityOf(page, tag);
  if (live && hasComponent(live, deed.component)) return live;
  for (const child of deed.looksInside ? page.childrenOf(tag) : []) {
    const inside = subjectOf(page, deed, child);
    if (inside) return inside;
  }
  return undefined;
}

/** Does the first of these deeds of one name that fits the rule and its target. */
export function runFeatureDeed(deeds: readonly Deed[], firing: Firing): void {
  const { page, game } = firing.context;
  const { tag, settings } = firing.rule;
  const target = findTarget(firing);
  const fitting = deeds.filter((deed) => deed.fits?.(settings.value) ?? true);
  if (fitting.length === 0) throw new Error(`it cannot take the value "${settings.value}".`);
  for (const deed of fitting) {
    const subject = subjectOf(page, deed, target);
    if (!subject) continue;
    const value = valueFor(deed, settings.value, sourceFiles.get(tag));
    return deed.run({ ...subject, value, event: settings.event ?? '', game: game.context });
  }
  requireEntity(page, target);
  const lacking = fitting.flatMap(({ component }) => component?.name ?? []);
  throw new Error(`its target has no ${listOf(lacking.reverse())}.`);
}
