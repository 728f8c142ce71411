import { HUD_TAGS } from '../../game/markup/safe-markup.ts';
import { didYouMean } from '../../schema/suggest.ts';
import type { Game } from './game.ts';
import { ancestorsOf, isCustomTag, isGameTag, isWithin, type Tag } from './tags.ts';
import { isKnownTag, tagNames } from './vocabulary.ts';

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

/** Reports a custom element that is likely meant as a feature's tag, and is none. */
function checkCustomTag(tag: Tag, isInFile: boolean, game: Game): void {
  const { scripts, findings, isSceneFile } = game;
  // A scene file that is checked alone does not tell what its page defines.
  if (scripts.isPartial || isSceneFile) return;
  const hint = didYouMean(tag.name, scripts.features.tags.keys());
  // A page has elements of its own, and a file that was cut from one may have them around its tags.
  const isMistake = isInFile
    ? hint !== '' || tag.children.length === 0
    : hint !== '' && isWithin(tag, 'game-world') && !scripts.mentions(tag.name);
  if (!isMistake) return;
  const advice = hint || 'No script of the page defines it as the tag of a feature.';
  findings.add(tag, 'unknown-tag', `<${tag.name}> is not a game tag. ${advice}`);
}

/** Reports a tag that does not exist, or does not end where its author thinks. */
export function checkStructure(tag: Tag, isInFile: boolean, game: Game): void {
  const { scripts, findings } = game;
  if (isKnownTag(tag.name, scripts)) return checkEnding(tag, isInFile, game);
  if (!isGameTag(tag)) {
    const isInGame = isCustomTag(tag) && !isWithin(tag, 'game-hud');
    return isInGame ? checkCustomTag(tag, isInFile, game) : checkHtmlTag(tag, isInFile, game);
  }
  checkEnding(tag, isInFile, game);
  const known = tagNames(scripts);
  if (scripts.mayDefine(tag.name, known) || (!isInFile && scripts.mentions(tag.name))) return;
  const message = `<${tag.name}> is not a game tag. ${didYouMean(tag.name, known)}`;
  findings.add(tag, 'unknown-tag', message);
}

/** For a tag of a page. One report covers a whole stray subtree. */
export function checkHasWorld(tag: Tag, { findings, scripts }: Game): void {
  if (tag.name === 'game-world' || !isKnownTag(tag.name, scripts)) return;
  const covers = (outer: Tag): boolean =>
    isGameTag(outer) || isKnownTag(outer.name, scripts) || outer.name === 'template';
  if (ancestorsOf(tag).some(covers)) return;
  findings.add(tag, 'no-world', `<${tag.name}> does nothing here. Move it inside a <game-world>.`);
}
