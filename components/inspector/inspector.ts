// The entry of the inspector's chunk.
import { onFeature } from '../../src/runtime/registry.ts';
import type { StartedWorld } from '../markup/started-world.ts';
import { AssetCatalog } from './model/assets.ts';
import { elementOfScene } from './model/authored.ts';
import { Editor } from './model/editor.ts';
import { Playback } from './model/playback.ts';
import { AssetsPanel } from './panels/assets.ts';
import { MarkupPanel } from './panels/markup.ts';
import { Previews } from './panels/previews.ts';
import { ProblemsPanel } from './panels/problems.ts';
import { PropertiesPanel } from './panels/properties.ts';
import { StatePanel } from './panels/state.ts';
import { StatsPanel } from './panels/stats.ts';
import { TreePanel } from './panels/tree.ts';
import { ViewportPanel } from './panels/viewport.ts';
import { inspectorSheets, worldSheet } from './styles/index.ts';
import { watchTyping } from './ui/directives.ts';
import { Dock, type Panels } from './ui/dock.ts';
import { shortcutOf } from './panels/shortcuts.ts';
import { closeButton, type Shell, statusBar, toolbar } from './panels/toolbar.ts';
import { acceptAssets, button, div } from './ui/widgets.ts';
import { html, render } from 'lit';

/** In a smaller box the panels have no room, and a button offers the whole window. */
const LEAST = { width: 700, height: 380 };
/** In milliseconds: how often panels show what the game has changed. */
const LIVE_INTERVAL = 200;

/**
 * An editor inside a world's shadow root. The world's screen becomes its child, and so shows
 * through a slot in the viewport panel wherever that is docked.
 */
export class Inspector implements Shell {
  readonly editor: Editor;
  readonly playback: Playback;
  readonly markup: MarkupPanel;
  dock: Dock | undefined;
  readonly #host = Object.assign(document.createElement('div'), { id: 'inspector' });
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #slot = document.createElement('slot');
  readonly #tiles = div('tiles-holder');
  readonly #smallPicture = div('picture');
  readonly #panels: Panels;
  readonly #viewport: ViewportPanel;
  readonly #stats: StatsPanel;
  #isSmall = false;
  #request = 0;
  #lastTime: number | undefined;
  #renderedAt = 0;

  /** It closes when `signal` is aborted. */
  constructor(world: StartedWorld, signal: AbortSignal) {
    const editor = (this.editor = new Editor(world));
    const assets = new AssetCatalog(editor);
    const viewport = (this.#viewport = new ViewportPanel(editor, assets));
    const previews = new Previews(this.#root, () => editor.invalidate());
    this.playback = new Playback(editor);
    this.#panels = {
      viewport,
      tree: new TreePanel(editor, viewport),
      properties: new PropertiesPanel(editor, assets),
      assets: new AssetsPanel(editor, assets, previews, viewport),
      stats: (this.#stats = new StatsPanel(editor)),
      state: new StatePanel(editor),
      problems: new ProblemsPanel(editor),
      markup: (this.markup = new MarkupPanel(editor)),
    };
    this.#mount(signal);
    this.#observe(signal);
    this.#listen();
    editor.select([elementOfScene(world.director.current) ?? world.element]);
    this.#render();
    this.#onResize();
    this.#frame();
  }

  get fillsWindow(): boolean {
    return this.#host.popover !== null;
  }

  /** The top layer is free of whatever clips or transforms the world. */
  set fillsWindow(fills: boolean) {
    this.#host.popover = fills ? 'manual' : null;
    if (fills) this.#host.showPopover();
    this.#onResize();
    this.#root.querySelector<HTMLElement>('.inspector')?.focus({ preventScroll: true });
  }

  #mount(signal: AbortSignal): void {
    const { screen } = this.editor.world;
    const outer = screen.getRootNode() as ShadowRoot;
    this.#root.adoptedStyleSheets = inspectorSheets;
    outer.adoptedStyleSheets = [...outer.adoptedStyleSheets, worldSheet];
    screen.replaceWith(this.#host);
    this.#host.append(screen);
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#request);
      for (const part of [this.dock, this.#viewport, this.#stats, this.playback]) part?.dispose();
      this.#host.replaceWith(screen);
      outer.adoptedStyleSheets = outer.adoptedStyleSheets.filter((sheet) => sheet !== worldSheet);
    });
  }

  #observe(signal: AbortSignal): void {
    const { editor } = this;
    const resizes = new ResizeObserver(() => this.#onResize());
    const mutations = new MutationObserver((records) => {
      const edits = records.filter(({ target }) => !target.parentElement?.closest('game-hud'));
      if (edits.length > 0) editor.markupVersion++;
      if (edits.some(({ type }) => type === 'childList')) editor.structureVersion++;
    });
    resizes.observe(this.#host);
    mutations.observe(editor.world.element, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => [resizes, mutations].forEach((o) => o.disconnect()));
    // Elements that were only HTML may now be game tags.
    const stopFollowing = onFeature(() => {
      editor.markupVersion++;
      editor.structureVersion++;
      editor.invalidate();
    });
    signal.addEventListener('abort', stopFollowing);
  }

  #listen(): void {
    const root = this.#root;
    const { screen } = this.editor.world;
    watchTyping(root);
    for (const type of ['keydown', 'keyup', 'click', 'input', 'change']) {
      root.addEventListener(type, (event) => {
        if (event.composedPath().includes(screen)) return;
        // The page's own listeners, and so its scripts for the game, hear none of it.
        event.stopPropagation();
        this.editor.invalidate();
        if (type !== 'keydown' || event.defaultPrevented) return;
        const shortcut = shortcutOf(event as KeyboardEvent, this, this.#viewport);
        if (shortcut) event.preventDefault();
        shortcut?.();
      });
    }
    // A file that misses its target must not take the browser away from the page.
    root.addEventListener('dragover', (event) => acceptAssets(event as DragEvent));
    root.addEventListener('drop', (event) => event.preventDefault());
  }

  #onResize(): void {
    const { clientWidth: width, clientHeight: height } = this.#host;
    this.#isSmall = !this.fillsWindow && (width < LEAST.width || height < LEAST.height);
    const holder = this.#isSmall ? this.#smallPicture : this.#viewport.stage;
    if (this.#slot.parentNode !== holder) holder.append(this.#slot);
    this.#render();
    if (this.#isSmall) return;
    this.dock ??= new Dock(this.#tiles, this.#panels, () => this.editor.invalidate());
    this.dock.resize();
    this.#render();
  }

  readonly #frame = (time?: number): void => {
    const { editor } = this;
    const { game, element } = editor.world;
    const seconds = ((time ?? 0) - (this.#lastTime ?? time ?? 0)) / 1000;
    this.#lastTime = time;
    this.#request = requestAnimationFrame(this.#frame);
    if (!element.isConnected) return;
    if (seconds > 0) this.#stats.advance(seconds);
    // Edits have to show also where nothing else draws frames.
    if (time !== undefined && (Reflect.get(element, 'manual') || this.#isWorldOutOfView)) {
      game.refresh();
      game.screen.draw(true);
    }
    if (editor.isStale || performance.now() - this.#renderedAt > LIVE_INTERVAL) this.#render();
    this.#viewport.advance(seconds, !this.#isSmall);
  };

  get #isWorldOutOfView(): boolean {
    if (!this.fillsWindow) return false;
    const { top, bottom } = this.editor.world.element.getBoundingClientRect();
    return bottom < 0 || top > innerHeight;
  }

  #render(): void {
    const { editor } = this;
    const isSmall = this.#isSmall;
    const focused = this.#root.activeElement;
    editor.pruneSelection();
    editor.isStale = false;
    this.#renderedAt = performance.now();
    const open = (): void => void (this.fillsWindow = true);
    const frame = html`<div class="inspector" tabindex="-1" role="group" aria-label="Inspector">
      <div class="full" ?hidden=${isSmall}>
        <div class="toolbar">${toolbar(this)}</div>
        ${this.#tiles}
        <div class="status">
          ${statusBar(editor, this.#viewport.isEditing, this.#stats.frameTime)}
        </div>
      </div>
      <div class="small" ?hidden=${!isSmall}>
        ${this.#smallPicture}
        <div class="toolbar">
          ${button('Open the inspector', 'expand', open, { text: true, class: 'primary' })}
          ${closeButton(this)}
        </div>
      </div>
    </div>`;
    render(frame, this.#root);
    if (!isSmall) this.dock?.render();
    // A button that has gone or is now disabled must not take the shortcuts with it.
    if (focused && (!focused.isConnected || focused.matches(':disabled'))) {
      this.#root.querySelector<HTMLElement>('.inspector')?.focus({ preventScroll: true });
    }
  }
}
