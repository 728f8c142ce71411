import { html, nothing } from 'lit';
import type { Editor } from '../model/editor.ts';
import type { Playback } from '../model/playback.ts';
import { counted } from '../model/values.ts';
import type { MarkupPanel } from './markup.ts';
import type { Dock } from '../ui/dock.ts';
import { icon } from '../ui/icons.ts';
import { openMenu } from '../ui/menu.ts';
import { button } from '../ui/widgets.ts';

export interface Shell {
  readonly editor: Editor;
  readonly playback: Playback;
  readonly markup: MarkupPanel;
  readonly dock: Dock | undefined;
  fillsWindow: boolean;
}

export const closeButton = ({ editor }: Shell): unknown =>
  button('Close the inspector', 'close', () => editor.world.element.removeAttribute('inspector'));

export function toolbar(shell: Shell): unknown {
  const { editor, playback, markup, fillsWindow } = shell;
  const { history } = editor;
  const { undoLabel, redoLabel } = history;
  const layout = (source: HTMLElement): void =>
    openMenu(source, 'Panels', shell.dock?.menuItems ?? []);
  const fill = (): void => void (shell.fillsWindow = !fillsWindow);
  const what = (label: string | undefined, keys: string): string =>
    label ? `${label}: ${keys}` : keys;
  return html`<span class="side">
      <span class="brand">${icon('brand')}<span>Inspector</span></span>
      ${button('Undo', 'undo', () => history.undo(), { disabled: !undoLabel, keys: what(undoLabel, 'Ctrl+Z') })}
      ${button('Redo', 'redo', () => history.redo(), { disabled: !redoLabel, keys: what(redoLabel, 'Ctrl+Shift+Z') })}
    </span>
    <span class="segments">
      ${button('Play', 'play', () => (playback.paused = false), { pressed: !playback.paused, keys: 'P' })}
      ${button('Pause', 'pause', () => (playback.paused = true), { pressed: playback.paused, keys: 'P' })}
      ${button('Step', 'step', () => playback.step(), { keys: '.' })}
      ${button('Reset', 'reset', () => playback.reset())}
    </span>
    <span class="side end">
      ${button('Copy HTML', 'copy', () => void markup.copy(), { text: true, class: 'primary' })}
      ${button('Download', 'download', () => markup.download(), { text: true })}
      ${button('Panels', 'layout', layout, { menu: true })}
      ${button('Fill the window', fillsWindow ? 'shrink' : 'expand', fill, { pressed: fillsWindow })}
      ${closeButton(shell)}
    </span>`;
}

const BACK_ENDS = { webgpu: 'WebGPU', webgl2: 'WebGL2', none: 'No renderer' };

export function statusBar(editor: Editor, isEditing: boolean, frameTime: number): unknown {
  const { backend, entities, drawCalls } = editor.world.game.stats;
  const hint = isEditing
    ? 'Drag to orbit · Shift-drag to pan · Right-drag and WASD to fly · F to frame'
    : 'Click the picture to play, and press Escape to come back';
  const { notice } = editor;
  const rate = `${frameTime ? Math.round(1000 / frameTime) : '–'} fps`;
  return html`<span class="notice" role="status">${notice}</span>
    <span class="hint">${notice ? nothing : hint}</span>
    <span>${counted(entities, 'entity', 'entities')}</span>
    <span>${counted(drawCalls, 'draw call')}</span>
    <span>${editor.world.element.hasAttribute('manual') ? 'Manual time' : rate}</span>
    <span>${BACK_ENDS[backend]}</span>`;
}
