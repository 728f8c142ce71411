// Scene files, rules and saves are data: nothing in them may run script, load, navigate or set style.
import { components } from '../../runtime/define-component.ts';
import { isGlobalAttribute } from '../../schema/registry.ts';

/** What a scene file's `<game-hud>` may hold: text and buttons. */
export const HUD_TAGS = new Set(
  `b br button code dd div dl dt em footer h1 h2 h3 h4 h5 h6 header hr i kbd li mark meter ol output
  p progress s section small span strong sub sup table tbody td th thead tr u ul`.split(/\s+/),
);

const HUD_ATTRIBUTES = /^(dir|disabled|max|min|role|type|value|aria-[a-z]+)$/;
const PLAIN_NAME = /^[a-z][a-z\d-]*$/;
const HARMLESS_GLOBALS = /^(id|class|hidden|title|lang|data-.+)$/;

/** Whether data may set this attribute of this tag. */
export function isHarmless(tag: string, name: string): boolean {
  if (!PLAIN_NAME.test(name)) return false;
  if (HARMLESS_GLOBALS.test(name)) return true;
  if (HUD_TAGS.has(tag)) return HUD_ATTRIBUTES.test(name);
  if (isGlobalAttribute(name)) return false;
  // `once` is no handler, and no event has so short a name.
  return !/^on[a-z]{3,}$/.test(name) || components.slots.has(name);
}
