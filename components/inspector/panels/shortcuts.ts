import { duplicate, remove } from '../model/structure.ts';
import type { ViewportPanel } from './viewport.ts';
import { toolOfKey } from './viewport-bar.ts';
import { isBeingTypedIn } from '../ui/directives.ts';
import type { Shell } from './toolbar.ts';

/** What a key does wherever in the inspector the focus is, if anything. */
export function shortcutOf(
  event: KeyboardEvent,
  { editor, playback }: Shell,
  viewport: ViewportPanel,
): (() => unknown) | undefined {
  const target = event.target as Element;
  const key = event.key.toLowerCase();
  const { history } = editor;
  if (event.ctrlKey || event.metaKey) {
    // Text that has not been entered yet has the browser's own undo.
    if (isBeingTypedIn(target) && target.matches('[type=text], [type=search], [role]'))
      return undefined;
    if (key === 'z') return () => (event.shiftKey ? history.redo() : history.undo());
    if (key === 'y') return () => history.redo();
    return key === 'd' ? () => duplicate(editor) : undefined;
  }
  if (event.altKey || target.matches('input, select, textarea, [contenteditable]'))
    return undefined;
  const tool = toolOfKey(key);
  if (tool) return () => (viewport.gizmo.tool = tool);
  if (key === 'f') return () => viewport.frameSelection();
  if (key === 'p') return () => (playback.paused = !playback.paused);
  if (key === '.') return () => playback.step();
  if (!target.matches('.tree, .surface')) return undefined;
  if (key === 'escape') return () => editor.select([]);
  return key === 'delete' || key === 'backspace' ? () => remove(editor) : undefined;
}
