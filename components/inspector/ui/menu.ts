import { html, nothing, render } from 'lit';
import { icon, type Icon } from './icons.ts';

export interface MenuItem {
  readonly label: string;
  readonly icon?: Icon;
  /** Small print after the label: its keys, or what it is. */
  readonly note?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  /** A line is drawn above it. */
  readonly startsGroup?: boolean;
  run(): void;
}

const MARGIN = 6;

function itemOf(item: MenuItem, close: () => void): unknown {
  const name = item.checked ? 'check' : item.icon;
  const choose = (): void => {
    close();
    item.run();
  };
  return html`${item.startsGroup ? html`<hr />` : nothing}
    <button
      type="button"
      role=${item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${item.checked ?? nothing}
      aria-label=${item.label}
      title=${item.note ?? nothing}
      ?disabled=${item.disabled}
      @click=${choose}
    >
      ${name ? icon(name) : html`<span class="icon"></span>`}
      <span>${item.label}</span><small>${item.note}</small>
    </button>`;
}

/** Arrows move through the items, and a letter goes to the next that begins with it. */
function onKey(event: KeyboardEvent, menu: HTMLElement, close: () => void): void {
  event.stopPropagation();
  if (event.key === 'Escape' || event.key === 'Tab') {
    event.preventDefault();
    return close();
  }
  const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.indexOf(event.target as HTMLElement);
  const onward = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  const begins = (item: HTMLElement): boolean =>
    item.ariaLabel?.charAt(0).toLowerCase() === event.key.toLowerCase();
  const moves: Record<string, HTMLElement | undefined> = {
    ArrowDown: onward[0],
    ArrowUp: items.at(Math.max(at, 0) - 1),
    Home: items[0],
    End: items.at(-1),
  };
  const next = moves[event.key] ?? onward.find(begins);
  if (next) event.preventDefault();
  next?.focus();
}

/** Opens a menu under an element of the inspector, or at a point. */
export function openMenu(
  source: HTMLElement,
  label: string,
  items: readonly MenuItem[],
  point?: { clientX: number; clientY: number },
): void {
  const menu = Object.assign(document.createElement('div'), { className: 'menu', role: 'menu' });
  Object.assign(menu, { popover: 'auto', ariaLabel: label });
  const close = (): void => {
    menu.remove();
    source.focus({ preventScroll: true });
  };
  menu.addEventListener('toggle', () => menu.matches(':popover-open') || menu.remove());
  menu.addEventListener('keydown', (event) => onKey(event, menu, close));
  render(
    items.map((item) => itemOf(item, close)),
    menu,
  );
  source.closest('.inspector')?.append(menu);
  menu.showPopover();
  const { left, bottom } = source.getBoundingClientRect();
  const within = (at: number, size: number, room: number): string =>
    `${Math.max(MARGIN, Math.min(at, room - size - MARGIN))}px`;
  menu.style.left = within(point?.clientX ?? left, menu.offsetWidth, innerWidth);
  menu.style.top = within(point?.clientY ?? bottom + 2, menu.offsetHeight, innerHeight);
  menu.querySelector<HTMLElement>('button:enabled')?.focus();
}
