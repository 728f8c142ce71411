import { type InputState, keyOf, touchCode } from '../../input/components.ts';
import { type Parry, PARRY_ACTIONS, PARRY_COLORS, type ParryAction } from '../parry.ts';
import { Placed, type Spot } from './projection.ts';

const BURST_MILLISECONDS = 350;
const BURSTS: Record<NonNullable<Parry['outcome']>, Keyframe> = {
  parried: { scale: 3.5, opacity: 0, backgroundColor: '#fff' },
  hit: { scale: 2.5, opacity: 0, backgroundColor: '#e5202a' },
  evaded: { scale: 0.3, opacity: 0 },
};

/** The mark on a projectile, and a button for each action that may answer it. */
export class ParryView {
  readonly buttons = document.createElement('div');
  readonly #mark = new Placed('mark');
  readonly #input: InputState;
  #parry: Parry | undefined;

  constructor(parent: HTMLElement, input: InputState) {
    this.#input = input;
    this.buttons.className = 'parries';
    this.#mark.show(false);
    parent.append(this.#mark.element);
  }

  /** What a screen reader says of a throw. */
  describe({ action }: Parry): string {
    return `Parry ${action}: ${this.#keyOf(action)}`;
  }

  /** `spot` is where the projectile is drawn. */
  update(parry: Parry | undefined, spot: Spot | undefined): void {
    const mark = this.#mark;
    if (parry !== this.#parry) {
      this.burst();
      this.#parry = parry;
      this.buttons.replaceChildren(...(parry ? PARRY_ACTIONS.map((way) => this.#button(way)) : []));
      mark.element.textContent = parry ? this.#keyOf(parry.action) : '';
      mark.element.style.backgroundColor = parry ? PARRY_COLORS[parry.action] : '';
    }
    mark.show(spot?.isInView === true);
    if (spot) mark.moveTo(spot.x, spot.y);
    if (!parry || parry.isInReach === mark.element.classList.contains('near')) return;
    mark.element.classList.toggle('near', parry.isInReach);
    mark.element.part.toggle('near', parry.isInReach);
  }

  /** Shows how the last throw has ended, on a copy of its mark that outlasts the dialogue. */
  burst(): void {
    const { element } = this.#mark;
    const outcome = this.#parry?.outcome;
    if (!outcome || element.hidden || matchMedia('(prefers-reduced-motion)').matches) return;
    const copy = Object.assign(document.createElement('div'), { className: 'mark' });
    const { translate, backgroundColor } = element.style;
    Object.assign(copy.style, { translate, backgroundColor });
    element.parentElement?.after(copy);
    const animation = copy.animate([BURSTS[outcome]], BURST_MILLISECONDS);
    animation.onfinish = animation.oncancel = () => copy.remove();
  }

  #keyOf(action: ParryAction): string {
    return keyOf(this.#input.actions.bindings, `parry-${action}`);
  }

  #button(action: ParryAction): HTMLElement {
    const input = this.#input;
    const name = `parry-${action}`;
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    const pad = document.createElement('small');
    pad.textContent = input.actions.bindings.get(name)?.gamepad[0] ?? '';
    button.append(this.#keyOf(action), pad);
    button.className = button.part.value = 'parry';
    button.ariaLabel = `Parry ${action}`;
    button.style.backgroundColor = PARRY_COLORS[action];
    const press = (): void => {
      input.setButton(touchCode(name), true);
      input.setButton(touchCode(name), false);
    };
    // A click would come too late, except from a keyboard or a screen reader, which give no other.
    button.addEventListener('pointerdown', press);
    button.addEventListener('click', ({ detail }) => detail === 0 && press());
    return button;
  }
}
