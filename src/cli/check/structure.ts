import { HUD_TAGS } from '../../game/markup/safe-markup.ts';
import { didYouMean } from '../../schema/suggest.ts';
import type { Game } from './game.ts';
import { ancestorsOf, isGameTag, isWithin, type Tag } from './tags.ts';
import { TAG_NAMES } from './vocabulary.ts';

const ENDS_A_PARAGRAPH = /^(p|div|h[1-6]|[oud]l|section|header|footer|table|hr|pre|form)$/;

function checkEnding(tag: Tag, isInFile: boolean, { findings }: Game): void {
  const { name, ending } = tag;
  if (ending === 'open') {
    findings.add(tag, 'unclosed-tag', `<${name}> is never closed. Add </${name}>.`);
  } else if (ending === 'self-closed' && !isInFile) {
    const message = `<${name} /> does not close in a page, so the tags after it become its children.`;
    findings.add(tag, 'self-closed-tag', `${message} Write <${name}></${name}>.`);
  }
}

function checkHtmlTag(tag: Tag, isInFile: boolean, { findings }: Game): void {
  if (isInFile && isWithin(tag, 'game-hud') && !HUD_TAGS.has(tag.name)) {
    const message = `<${tag.name}> is left out: a scene file cannot hold it. Move the HUD to the page.`;
    return findings.add(tag, 'unknown-tag', message);
  }
  if (isInFile || !ENDS_A_PARAGRAPH.test(tag.name)) return;
  const world = ancestorsOf(tag).find(({ name }) => name === 'game-world');
  if (world?.parent?.name !== 'p') return;
  const message = `<${tag.name}> ends the <p> around its <game-world>, and the world with it.`;
  findings.add(tag, 'unclosed-tag', `${message} Put the world in a <div>.`);
}

/** Reports a tag that does not exist, or does not end where its author thinks. */
export function checkStructure(tag: Tag, isInFile: boolean, game: Game): void {
  if (!isGameTag(tag)) return checkHtmlTag(tag, isInFile, game);
  checkEnding(tag, isInFile, game);
  if (TAG_NAMES.includes(tag.name) || (!isInFile && game.scripts.mentions(tag.name))) return;
  const message = `<${tag.name}> is not a game tag. ${didYouMean(tag.name, TAG_NAMES)}`;
  game.findings.add(tag, 'unknown-tag', message);
}

/** For a tag of a page. One report covers a whole stray subtree. */
export function checkHasWorld(tag: Tag, { findings }: Game): void {
  if (tag.name === 'game-world' || !TAG_NAMES.includes(tag.name)) return;
  if (ancestorsOf(tag).some((outer) => isGameTag(outer) || outer.name === 'template')) return;
  findings.add(tag, 'no-world', `<${tag.name}> does nothing here. Move it inside a <game-world>.`);
}
