import { Diagnostics, Markup, SceneAssets, ShownTransform } from '../../core.ts';
import type { World } from '../../ecs/index.ts';
import { copyChanges } from '../../math/index.ts';
import { Stage } from '../../render.ts';
import { Atlas } from './atlas.ts';
import { Text, type TextMeasure, type TextSettings } from './components.ts';
import { createPen, cssFont, FontWatch } from './fonts.ts';
import { layOut, MAX_LETTERS } from './layout.ts';
import { buildSheets, EMOJI } from './sheets.ts';
import { StagedText } from './staged-text.ts';

/** All that a text's geometry and materials depend on. */
function shapeOf(settings: TextSettings): string {
  const { value, color, outline, width, size } = settings;
  const baked = outline || EMOJI.test(value) ? color.slice(0, 3) : 0;
  const free = { opacity: 0, billboard: 0, upright: 0, size: 0 };
  return JSON.stringify({ ...settings, ...free, color: baked, width: width / size });
}

/** Keeps a scene's texts on the stage, visiting only those that changed. */
export class TextStaging {
  readonly #world: World;
  readonly #stage;
  readonly #texts;
  readonly #shown;
  readonly #changes;
  readonly #moves;
  readonly #atlas: Atlas;
  readonly #pen = createPen(1, 1);
  readonly #fonts = new FontWatch();
  readonly #failedFonts = new Set<string>();
  readonly #staged = new Map<number, StagedText>();
  readonly #billboards = new Set<number>();
  /** The axes of the camera that the billboards face. */
  readonly #faced = new Float32Array(9);
  readonly #cameraAxes: Float32Array;

  constructor(world: World) {
    this.#world = world;
    this.#stage = world.resources.get(Stage);
    this.#texts = world.storage(Text);
    this.#shown = world.storage(ShownTransform);
    this.#changes = this.#texts.changes();
    this.#moves = this.#shown.changesAmong(this.#texts);
    this.#atlas = new Atlas(this.#stage.scene);
    this.#cameraAxes = this.#stage.camera.matrix.subarray(0, 9);
  }

  measure(settings: TextSettings): TextMeasure {
    const { width, height, lines } = layOut(this.#pen, this.#fontOf(settings), settings);
    const metres = settings.size / settings.resolution;
    return { width: width * metres, height: height * metres, lines };
  }

  update(): void {
    if (this.#fonts.takeChange()) this.#redrawAll();
    const changes = this.#changes.read();
    for (let i = 0; i < changes.count; i++) this.#restyle(changes.indices[i]);
    if (changes.count > 0) this.#atlas.sweep();
    const moves = this.#moves.read();
    for (let i = 0; i < moves.count; i++) this.#place(moves.indices[i]);
  }

  turnBillboards(): void {
    if (copyChanges(this.#faced, this.#cameraAxes)) {
      this.#billboards.forEach(this.#place);
    }
  }

  dispose(): void {
    this.#fonts.dispose();
  }

  #redrawAll(): void {
    this.#atlas.forget();
    for (const [index, text] of this.#staged) {
      this.#clear(text);
      this.#texts.markModified(index);
    }
    this.#atlas.sweep();
  }

  #restyle(index: number): void {
    const settings = this.#texts.getByIndex(index);
    const text = this.#staged.get(index) ?? new StagedText(this.#stage.scene, index);
    if (settings?.billboard) this.#billboards.add(index);
    else this.#billboards.delete(index);
    if (!settings) {
      this.#clear(text);
      this.#staged.delete(index);
      return;
    }
    this.#staged.set(index, text);
    const shape = shapeOf(settings);
    if (shape !== text.shape) {
      this.#clear(text);
      this.#build(index, text, settings);
      text.shape = shape;
    }
    if (text.isShown) text.show(settings);
    this.#place(index);
  }

  #clear(text: StagedText): void {
    text.hide();
    this.#atlas.release(text.cells);
    Object.assign(text, { shape: '', cells: [], sheets: [] });
    this.#stage.contentVersion++;
  }

  #build(index: number, text: StagedText, settings: TextSettings): void {
    const font = this.#fontOf(settings, index);
    this.#check(index, settings);
    this.#loadFont(index, font, settings);
    const { runs } = layOut(this.#pen, font, settings);
    const { sheets, cells, isWhole } = buildSheets(this.#atlas, runs, font, settings);
    Object.assign(text, { sheets, cells });
    if (isWhole) return;
    const message = 'The scene has more text than there is room for. Lower its resolution.';
    this.#warn(index, 'too-much-text', message);
  }

  readonly #place = (index: number): void => {
    const text = this.#staged.get(index);
    const settings = this.#texts.getByIndex(index);
    const { matrix, visible } = this.#shown.columns;
    if (!text || !settings) return;
    const isVisible = this.#shown.containsIndex(index) && visible[index] === 1;
    if (isVisible !== text.isShown && text.sheets.length > 0) this.#stage.contentVersion++;
    if (!isVisible) return text.hide();
    if (!text.isShown) text.show(settings);
    text.place(settings, matrix, this.#stage.camera.matrix);
  };

  /** With an `index`, that entity hears of a font that cannot be read. */
  #fontOf({ font, resolution }: TextSettings, index?: number): string {
    const css = cssFont(this.#pen, font, resolution);
    if (!css && index !== undefined) {
      const accepts = 'it accepts a CSS font without its size, such as "bold Georgia, serif"';
      this.#warn(index, 'invalid-value', `Text cannot use font="${font}": ${accepts}.`);
    }
    return css ?? `${resolution}px sans-serif`;
  }

  #loadFont(index: number, css: string, { font, value }: TextSettings): void {
    const loading = !this.#failedFonts.has(font) && this.#fonts.load(css, value);
    if (!loading) return;
    const entity = this.#world.entityAt(index);
    const { resources } = this.#world;
    const diagnostics = resources.get(Diagnostics);
    const message = `The font "${font}" could not be loaded, so another stands in. Check its @font-face rule.`;
    resources.get(SceneAssets).waitFor(
      loading.catch(() => {
        this.#failedFonts.add(font);
        diagnostics.error({ code: 'font-failed', message }, entity);
      }),
    );
  }

  #check(index: number, { value }: TextSettings): void {
    if (value.length > MAX_LETTERS) {
      this.#warn(index, 'too-much-text', `A text is cut off after ${MAX_LETTERS} characters.`);
    }
    if (value) return;
    const tag = this.#world.resources.get(Markup).elementOf(this.#world.entityAt(index));
    if (tag?.localName === 'game-text' && !tag.firstElementChild && tag.textContent?.trim()) {
      const message = '<game-text> does not show what is between its tags. Write it as value="…".';
      this.#warn(index, 'invalid-value', message);
    }
  }

  #warn(index: number, code: string, message: string): void {
    this.#world.resources.get(Diagnostics).warn({ code, message }, this.#world.entityAt(index));
  }
}
