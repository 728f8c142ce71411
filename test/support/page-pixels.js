import { PNG } from 'pngjs';
import { Picture } from './picture.js';

/** Takes a real screenshot of a page that is driven from Node. */
export async function screenshotPage(page) {
  return new Picture(PNG.sync.read(Buffer.from(await page.screenshot())));
}
