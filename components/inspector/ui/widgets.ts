import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ASSET_DRAG } from '../model/assets.ts';
import { shownValue } from './directives.ts';
import { icon, type IconName } from './icons.ts';

export interface ButtonOptions {
  /** Shows the label beside the icon, where it would be only a tooltip. */
  readonly text?: boolean;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  /** The keys that do the same. */
  readonly keys?: string;
  readonly menu?: boolean;
  readonly class?: string;
}

export function button(
  label: string,
  name: IconName | undefined,
  act: (source: HTMLElement) => void,
  options: ButtonOptions = {},
): TemplateResult {
  const { text = !name, pressed, disabled, keys, menu } = options;
  return html`<button
    type="button"
    class="${text ? 'labelled' : 'plain'} ${options.class ?? ''}"
    title=${keys ? `${label} (${keys})` : label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-haspopup=${menu ? 'menu' : nothing}
    ?disabled=${disabled}
    @click=${(event: Event) => act(event.currentTarget as HTMLElement)}
  >
    ${name ? icon(name) : nothing}${text ? html`<span>${label}</span>` : nothing}
  </button>`;
}

export function searchBox(label: string, text: string, set: (text: string) => void): unknown {
  return html`<label class="search">
    ${icon('search')}
    <input
      type="search"
      aria-label=${label}
      placeholder="Search"
      spellcheck="false"
      ${shownValue(text)}
      @input=${(event: Event) => set((event.target as HTMLInputElement).value)}
    />
  </label>`;
}

export function dropdown(
  label: string,
  choices: readonly (readonly [value: string, text: string])[],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const onChange = (event: Event): void => choose((event.target as HTMLSelectElement).value);
  return html`<select aria-label=${label} title=${label} @change=${onChange}>
    ${choices.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    )}
  </select>`;
}

export const div = (className: string): HTMLElement =>
  Object.assign(document.createElement('div'), { className });

export const emptyNote = (text: string): TemplateResult => html`<p class="empty">${text}</p>`;

/** Has an element take assets from the browser and files from the desktop. */
export function acceptAssets(event: DragEvent): void {
  const types = event.dataTransfer?.types ?? [];
  if (types.includes(ASSET_DRAG) || types.includes('Files')) event.preventDefault();
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
