import type { Game } from './game.ts';
import { readSource } from './source.ts';

export async function checkStories(game: Game): Promise<void> {
  for (const path of game.stories) game.scripts.addMentions(readSource(path).text);
}
