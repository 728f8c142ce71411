import type { SerializedDockview } from 'dockview-core';

export const LAYOUT_KEY = 'game-elements:inspector-layout';
const VERSION = 1;

/** Nothing if there is none, or if it is of another version or not JSON. */
export function readLayout(): SerializedDockview | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(LAYOUT_KEY) ?? 'null') as {
      version?: unknown;
      dock?: SerializedDockview;
    } | null;
    return stored?.version === VERSION ? stored.dock : undefined;
  } catch {
    return undefined;
  }
}

export function writeLayout(dock: SerializedDockview): void {
  try {
    localStorage.setItem(LAYOUT_KEY, JSON.stringify({ version: VERSION, dock }));
  } catch {
    // Storage may be full or forbidden. The layout then lasts as long as the inspector.
  }
}

interface GridNode {
  readonly type?: unknown;
  readonly data?: unknown;
  readonly size?: unknown;
}

/** The panels of a tile and of those within it. Throws if it is no tile. */
function panelsIn({ type, data, size = 0 }: GridNode): string[] {
  if (!((size as number) >= 0)) throw new TypeError('A tile has no size.');
  if (type === 'branch') return (data as GridNode[]).flatMap(panelsIn);
  const { id, views } = data as { id: unknown; views: string[] };
  if (typeof id !== 'string') throw new TypeError('A tile has no id.');
  return [...views];
}

/** Whether a stored layout places known panels, each once, and `required` among them. */
export function isSound(dock: SerializedDockview, known: string[], required: string): boolean {
  try {
    const floats = (dock.floatingGroups ?? []).map((group) => group.grid?.root ?? group);
    const placed = [dock.grid.root, ...floats].flatMap(panelsIn);
    return (
      dock.grid.root.type === 'branch' &&
      !dock.popoutGroups?.length &&
      placed.includes(required) &&
      new Set(placed).size === placed.length &&
      placed.every((id) => known.includes(id) && dock.panels[id].id === id)
    );
  } catch {
    return false;
  }
}
