import { serve } from '../../support/files.js';
import { mount } from '../../support/world.js';

export const ROOMY = { style: 'width:480px;height:270px' };

/** A world around `html`, in which `SRC` stands for the URL of the story `ink`. */
export async function stage(ink, html, attributes) {
  const host = serve(typeof ink === 'string' ? { 'story.ink': ink } : ink);
  const src = host.folder + Object.keys(host.files)[0];
  const world = await mount(html.replaceAll('SRC', src), attributes);
  const dialog = world.querySelector('game-dialog');
  const ui = world.shadowRoot.querySelector('.dialog').shadowRoot;
  const find = (selector) => ui.querySelector(selector);
  return { world, dialog, host, src, ui, find };
}

export const dialogTag = (attributes = 'autoplay', inside = '') =>
  `<game-dialog id="talk" src="SRC" ${attributes} text-speed="0">${inside}</game-dialog>`;

export const tell = (ink, attributes, more = '') => stage(ink, dialogTag(attributes) + more);

/** The lines from the current one to the next choices, or to the end. */
export function readOn(dialog) {
  const lines = [dialog.text];
  while (dialog.playing && dialog.choices.length === 0) {
    dialog.advance();
    lines.push(dialog.text);
  }
  return lines.filter(Boolean);
}
