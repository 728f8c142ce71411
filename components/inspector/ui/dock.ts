import {
  createDockview,
  type DockviewApi,
  type IDockviewPanel,
  type IHeaderActionsRenderer,
  type ITabRenderer,
} from 'dockview-core';
import { html, nothing, render } from 'lit';
import { clamp } from '../../../src/math/numbers.ts';
import { isSound, readLayout, writeLayout } from './layout-store.ts';
import { type MenuItem, openMenu } from './menu.ts';
import { keepTileSizes } from './tile-sizes.ts';
import { button, div } from './widgets.ts';

export interface Panel {
  readonly title: string;
  /** A count for its tab. */
  readonly badge?: number;
  /** What it shows now. It is asked only while it is on show. */
  render(): unknown;
}

export type Panels = Record<
  'viewport' | 'tree' | 'properties' | 'assets' | 'stats' | 'state' | 'problems' | 'markup',
  Panel
>;
type PanelId = keyof Panels;

const THEME = {
  name: 'inspector',
  className: 'dock-theme',
  gap: 3,
  dndTabIndicator: 'line',
} as const;
const MINIMUM = { minimumWidth: 140, minimumHeight: 70 };
const RESIZE_STEP = 60;

/** The tiles, tabs and floating windows that the panels sit in, and their stored layout. */
export class Dock {
  readonly #api: DockviewApi;
  readonly #panels: Panels;
  readonly #container: HTMLElement;
  readonly #bodies = new Map<string, HTMLElement>();
  readonly #tabs = new Map<string, HTMLElement>();

  constructor(container: HTMLElement, panels: Panels, onChange: () => void) {
    this.#panels = panels;
    this.#container = container;
    for (const id of Object.keys(panels)) this.#bodies.set(id, div(`panel ${id}-panel`));
    this.#api = createDockview(container, {
      theme: THEME,
      dndStrategy: 'pointer',
      disableAutoResizing: true,
      disableTabsOverflowList: true,
      floatingGroupBounds: 'boundedWithinViewport',
      defaultTabComponent: 'tab',
      createComponent: ({ id }) => ({ element: this.#bodies.get(id) ?? div(''), init() {} }),
      createTabComponent: ({ id }) => this.#createTab(id),
      createRightHeaderActionComponent: (group) => this.#createActions(() => group.activePanel),
    });
    this.resize();
    if (!this.#restore()) this.reset();
    keepTileSizes(this.#api);
    this.#api.onDidLayoutChange(() => {
      // Only a key can close it, and without it nothing would show the game.
      if (!this.#api.getPanel('viewport')) this.show('viewport');
      writeLayout(this.#api.toJSON());
      onChange();
    });
  }

  /** For the toolbar's menu. */
  get menuItems(): MenuItem[] {
    const toggles = (Object.keys(this.#panels) as PanelId[]).map((id): MenuItem => {
      const open = this.#api.getPanel(id);
      const run = (): void => (open ? open.api.close() : this.show(id));
      return { label: this.#panels[id].title, checked: !!open, disabled: id === 'viewport', run };
    });
    const run = (): void => this.reset();
    return [...toggles, { label: 'Reset the layout', icon: 'reset', startsGroup: true, run }];
  }

  resize(): void {
    const { clientWidth: width, clientHeight: height } = this.#container;
    if (width > 0 && height > 0) this.#api.layout(width, height);
  }

  show(id: PanelId): void {
    const panel = this.#api.getPanel(id) ?? this.#add(id, { position: { direction: 'right' } });
    panel.api.setActive();
  }

  /** Draws the tabs, and the panels that are on show. */
  render(): void {
    for (const [id, panel] of Object.entries(this.#panels)) {
      const [tab, body] = [this.#tabs.get(id), this.#bodies.get(id)];
      const badge = panel.badge
        ? html`<span class="badge" data-count=${panel.badge}></span>`
        : nothing;
      if (tab) render(html`${panel.title}${badge}`, tab);
      if (body?.isConnected) render(panel.render(), body);
    }
  }

  reset(): void {
    const { width, height } = this.#api;
    const beside = (referencePanel: PanelId, direction: string): object => ({
      position: { referencePanel, direction },
      inactive: direction === 'within',
    });
    this.#api.clear();
    const viewport = this.#add('viewport');
    const properties = this.#add('properties', beside('viewport', 'right'));
    const assets = this.#add('assets', beside('viewport', 'below'));
    for (const id of ['stats', 'state', 'problems', 'markup'] as const) {
      this.#add(id, beside('assets', 'within'));
    }
    const tree = this.#add('tree', { position: { direction: 'left' } });
    const share = (of: number, part: number, least: number, most: number): number =>
      Math.round(clamp(of * part, least, most));
    tree.group.api.setSize({ width: share(width, 0.18, 170, 280) });
    properties.group.api.setSize({ width: share(width, 0.24, 250, 380) });
    assets.group.api.setSize({ height: share(height, 0.28, 130, 280) });
    viewport.api.setActive();
  }

  dispose(): void {
    this.#api.dispose();
  }

  #add(id: PanelId, options: object = {}): IDockviewPanel {
    const { title } = this.#panels[id];
    return this.#api.addPanel({ id, component: id, title, ...MINIMUM, ...options });
  }

  #restore(): boolean {
    const layout = readLayout();
    if (!layout || !isSound(layout, Object.keys(this.#panels), 'viewport')) return false;
    try {
      this.#api.fromJSON(layout);
      this.resize();
      return this.#api.groups.every(({ width, height }) => Number.isFinite(width + height));
    } catch {
      return false;
    }
  }

  #createTab(id: string): ITabRenderer {
    const element = div('tab');
    this.#tabs.set(id, element);
    return { element, init() {} };
  }

  #createActions(current: () => IDockviewPanel | undefined): IHeaderActionsRenderer {
    const element = div('tab-actions');
    const open = (source: HTMLElement): void => {
      const panel = current();
      if (panel) openMenu(source, 'Panel', this.#itemsFor(panel));
    };
    render(button('Panel menu', 'more', open, { menu: true }), element);
    return { element, init() {}, dispose() {} };
  }

  /** All that dragging does, for the keyboard. */
  #itemsFor(panel: IDockviewPanel): MenuItem[] {
    const api = this.#api;
    const { group } = panel;
    const isFloating = panel.api.location.type === 'floating';
    const size = { width: 340, height: Math.min(420, api.height - 80) };
    const float = (): void => api.addFloatingGroup(panel, { ...size, x: api.width / 3, y: 50 });
    const docks = (['left', 'right', 'below'] as const).map((direction) => ({
      label: `Dock ${direction}`,
      run: () => panel.api.moveTo({ group: api.addGroup({ direction }) }),
    }));
    const joins = api.groups
      .filter((other) => other !== group && other.activePanel)
      .map((other) => ({
        label: `Join ${other.activePanel?.title}`,
        run: () => panel.api.moveTo({ group: other }),
      }));
    const resizes = [RESIZE_STEP, -RESIZE_STEP].map((by) => ({
      label: by > 0 ? 'Larger' : 'Smaller',
      startsGroup: by > 0,
      run: () => group.api.setSize({ width: group.width + by, height: group.height + by }),
    }));
    const close = (): void => panel.api.close();
    return [
      { label: 'Float', disabled: isFloating, run: float },
      ...docks,
      ...joins,
      ...resizes,
      { label: 'Close', startsGroup: true, disabled: panel.id === 'viewport', run: close },
    ];
  }
}
