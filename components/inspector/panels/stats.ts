import { html } from 'lit';
import { Profile } from '../../../src/runtime/profile.ts';
import type { Editor } from '../model/editor.ts';
import { sizeText } from '../model/values.ts';
import { styled } from '../ui/directives.ts';
import type { Panel } from '../ui/dock.ts';

const SAMPLES = 180;
const MAX_SYSTEMS = 24;
/** In milliseconds: how long times are averaged over, and one frame at 60 Hz. */
const [PERIOD, BUDGET] = [500, 1000 / 60];

/** Frame times, the time of each system, and what is drawn and held. */
export class StatsPanel implements Panel {
  readonly title = 'Performance';
  readonly #editor: Editor;
  readonly #profile = new Profile();
  readonly #frames: number[] = [];
  #period = { frames: 0, milliseconds: 0 };
  #systems: { name: string; phase: string; milliseconds: number }[] = [];
  /** The mean of the last period, in milliseconds. */
  frameTime = 0;

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.world.game.profile = this.#profile;
  }

  /** Call in each frame. */
  advance(seconds: number): void {
    if (this.#frames.push(seconds * 1000) > SAMPLES) this.#frames.shift();
    const period = this.#period;
    period.frames++;
    period.milliseconds += seconds * 1000;
    if (period.milliseconds < PERIOD) return;
    this.frameTime = period.milliseconds / period.frames;
    this.#systems = this.#profile.systems
      .map((system) => ({ ...system, milliseconds: system.milliseconds / period.frames }))
      .sort((a, b) => b.milliseconds - a.milliseconds)
      .slice(0, MAX_SYSTEMS);
    this.#profile.reset();
    this.#period = { frames: 0, milliseconds: 0 };
  }

  render(): unknown {
    const { entities, drawCalls, triangles, gpuBytes } = this.#editor.world.game.stats;
    const heap = (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize;
    const figures = {
      Frame: `${this.frameTime.toFixed(1)} ms`,
      'Draw calls': drawCalls.toLocaleString('en'),
      Triangles: triangles.toLocaleString('en'),
      Entities: entities.toLocaleString('en'),
      'GPU memory': sizeText(gpuBytes),
      ...(heap && { 'Script memory': sizeText(heap) }),
    };
    const most = this.#systems[0]?.milliseconds || 1;
    return html`<div class="scroll halves" tabindex="0" role="group" aria-label="Figures">
      <div class="frames">
        <dl>
          ${Object.entries(figures).map(
            ([name, text]) =>
              html`<div>
                <dt>${name}</dt>
                <dd>${text}</dd>
              </div>`,
          )}
        </dl>
        ${this.#graph()}
      </div>
      <table>
        <tr>
          <th>System</th>
          <th>Phase</th>
          <th class="figure">ms a frame</th>
        </tr>
        ${this.#systems.map(
          ({ name, phase, milliseconds }) =>
            html`<tr class="share" ${styled({ '--fill': milliseconds / most })}>
              <td>${name}</td>
              <td>${phase}</td>
              <td class="figure">${milliseconds.toFixed(2)}</td>
            </tr>`,
        )}
      </table>
    </div>`;
  }

  dispose(): void {
    this.#editor.world.game.profile = undefined;
  }

  #graph(): unknown {
    const frames = this.#frames;
    const top = Math.ceil(Math.max(2 * BUDGET, ...frames) / 10) * 10;
    const start = SAMPLES - frames.length;
    const points = frames.map((time, i) => `${start + i + 1} ${(top - time).toFixed(1)}`);
    return html`<div class="graph" role="img" aria-label="Recent frame times, up to ${top} ms">
      <svg viewBox="0 0 ${SAMPLES} ${top}" preserveAspectRatio="none">
        <path class="area" d="M${[`${start + 1} ${top}`, ...points].join('L')}V${top}" />
        <path class="budget" d="M0 ${top - BUDGET}H${SAMPLES}" />
      </svg>
      <small>${top} ms</small>
    </div>`;
  }
}
