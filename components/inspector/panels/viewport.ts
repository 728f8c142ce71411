import { html, nothing, render } from 'lit';
import type { AssetCatalog } from '../model/assets.ts';
import { isCopy } from '../model/authored.ts';
import type { Editor } from '../model/editor.ts';
import { parentTag, type SceneNode } from '../model/nodes.ts';
import { rounded } from '../model/values.ts';
import { rendered } from '../ui/directives.ts';
import type { Panel } from '../ui/dock.ts';
import { acceptAssets, div } from '../ui/widgets.ts';
import type { Point } from '../viewport/free-camera.ts';
import { AXES, compassShapes } from '../viewport/gizmo-shapes.ts';
import { Gizmo } from '../viewport/gizmo.ts';
import { markerShapes } from '../viewport/markers.ts';
import { Navigation } from '../viewport/navigation.ts';
import { SceneView } from '../viewport/scene-view.ts';
import { viewportBar } from './viewport-bar.ts';

const placeText = (place: Point): string => place.map((part) => rounded(part, 2)).join(' ');

/** The game's picture. While the author edits, a surface over it takes the pointer and the keys. */
export class ViewportPanel implements Panel {
  readonly title = 'Viewport';
  readonly gizmo: Gizmo;
  /** False in the game's own view, where it can be played. */
  isEditing = true;
  /** Where the game's picture goes. */
  readonly stage = div('picture');
  readonly #editor: Editor;
  readonly #assets: AssetCatalog;
  readonly #view: SceneView;
  readonly #navigation: Navigation;
  #surface: HTMLElement | undefined;

  constructor(editor: Editor, assets: AssetCatalog) {
    this.#editor = editor;
    this.#assets = assets;
    this.#view = new SceneView(editor);
    this.gizmo = new Gizmo(editor, this.#view.camera);
    this.#navigation = new Navigation(this.#view.camera);
  }

  get debugView(): string {
    return this.#view.debugView;
  }

  set debugView(mode: string) {
    this.#view.debugView = mode;
  }

  /** Where in the scene the middle of the picture is, as attribute text. */
  get spot(): string {
    const { width, height } = this.#view.camera.size;
    return placeText(this.#view.placeAt(width / 2, height / 2));
  }

  frameSelection(): void {
    this.#view.frameSelection();
  }

  render(): unknown {
    const onKey = (event: KeyboardEvent): void => this.#navigation.onKey(event);
    const onWheel = { handleEvent: (e: WheelEvent) => this.#navigation.onWheel(e), passive: false };
    return html`${viewportBar(this)}
      <div class="stage">
        ${this.stage}
        <div
          class="surface"
          role="application"
          tabindex="0"
          aria-label="Editor’s view. Arrow keys orbit, with Shift they pan, and plus and minus zoom."
          ?hidden=${!this.isEditing}
          ${rendered((element) => (this.#surface = element))}
          @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event)}
          @contextmenu=${(event: Event) => event.preventDefault()}
          @wheel=${onWheel}
          @keydown=${onKey}
          @keyup=${onKey}
          @dragover=${acceptAssets}
          @drop=${(event: DragEvent) => this.#onDrop(event)}
        ></div>
      </div>`;
  }

  /** Call in each frame. `isDocked` is false while the panels are put away. */
  advance(seconds: number, isDocked: boolean): void {
    const { camera } = this.#view;
    const surface = this.#surface;
    const isEditing = this.isEditing && isDocked;
    const { screen } = this.#editor.world;
    if (screen.inert !== isEditing) screen.inert = isEditing;
    if (screen.clientHeight > 0)
      camera.size = { width: screen.clientWidth, height: screen.clientHeight };
    this.#view.update(isEditing);
    if (!surface?.isConnected || !isEditing) return;
    const { active } = this.gizmo;
    const shapes = html`<svg aria-hidden="true" data-active=${active?.handle ?? nothing}>
        <g>${markerShapes(this.#editor, camera)}</g>
        <g>${this.gizmo.render()}</g>
        ${compassShapes(camera)}
      </svg>
      ${active?.readout ? html`<output>${active.readout}</output>` : nothing}`;
    render(shapes, surface);
    // The picture follows in the next frame, and the handles must not be ahead of it.
    this.#navigation.advance(seconds);
  }

  dispose(): void {
    this.#view.dispose();
    this.#editor.world.screen.inert = false;
  }

  #pixelOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left, top } = this.stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #onPointerDown(event: PointerEvent): void {
    const surface = event.currentTarget as HTMLElement;
    const { handle, axis, side, index } = (event.target as Element).closest('g')?.dataset ?? {};
    if (event.button === 0 && handle) return this.gizmo.grab(event, surface, handle);
    this.#navigation.onPointerDown(event, surface, () => {
      const direction = [...AXES].map((name) => (name === axis ? Number(side) : 0)) as Point;
      if (side) return this.#view.camera.viewFrom(direction);
      const picked = index ?? this.#view.pick(...this.#pixelOf(event))?.index;
      this.#select(this.#editor.nodeAt(Number(picked ?? -1)), event);
    });
  }

  /** A click on part of a prefab selects the instance, and a second one the part. */
  #select(hit: SceneNode | undefined, { shiftKey, ctrlKey, metaKey }: PointerEvent): void {
    const editor = this.#editor;
    const adds = shiftKey || ctrlKey || metaKey;
    let node = hit;
    while (node instanceof Element && isCopy(node)) node = parentTag(node);
    if (!adds) editor.select(node && hit ? [editor.selection.includes(node) ? hit : node] : []);
    else if (node) editor.toggle(node);
  }

  async #onDrop(event: DragEvent): Promise<void> {
    event.preventDefault();
    const position = placeText(this.#view.placeAt(...this.#pixelOf(event)));
    this.#surface?.focus({ preventScroll: true });
    for (const url of await this.#assets.take(event.dataTransfer))
      this.#assets.place(url, position);
  }
}
