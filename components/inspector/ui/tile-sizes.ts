import type { DockviewApi, DockviewGroupPanel } from 'dockview-core';

const NEW_TILE = { width: 260, height: 200 };

/**
 * Left alone, the dock shares its room equally whenever a tile comes or goes. This has the other
 * tiles keep their sizes, so that the viewport takes the difference.
 */
export function keepTileSizes(api: DockviewApi): void {
  const docked = (): DockviewGroupPanel[] =>
    api.groups.filter((tile) => tile.api.location.type === 'grid');
  let before = new Map<DockviewGroupPanel, typeof NEW_TILE>();
  api.onWillMutateLayout(() => {
    before = new Map(docked().map((tile) => [tile, { width: tile.width, height: tile.height }]));
  });
  api.onDidMutateLayout(() => {
    const tiles = docked();
    const middle = api.getPanel('viewport')?.group;
    const areSame = tiles.length === before.size && tiles.every((tile) => before.has(tile));
    if (areSame || !middle || !tiles.includes(middle)) return;
    const view = middle.element.getBoundingClientRect();
    const others = tiles
      .filter((tile) => tile !== middle)
      .map((tile) => ({ tile, box: tile.element.getBoundingClientRect() }));
    // Room goes to and comes from the last tiles, so those are set last.
    others.sort((a, b) => a.box.left - b.box.left || a.box.top - b.box.top);
    for (const { tile, box } of others) {
      const { width, height } = before.get(tile) ?? NEW_TILE;
      const isBeside = box.right <= view.left + 1 || box.left >= view.right - 1;
      tile.api.setSize(isBeside ? { width } : { height });
    }
  });
}
