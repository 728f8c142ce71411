// Opens an inspector for a test, and works it through its controls.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { LAYOUT_KEY } from '../../../components/inspector/ui/layout-store.ts';
import { centreOf } from '../../support/page.js';
import { mount } from '../../support/world.js';

afterEach(() => localStorage.removeItem(LAYOUT_KEY));

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve()));

/** With the real pointer. `meanwhile` runs before the button is let go. */
export async function dragBy([x, y], [dx, dy], meanwhile) {
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) {
    await sendMouse({ type: 'move', position: [x + dx * share, y + dy * share].map(Math.round) });
  }
  await meanwhile?.();
  await sendMouse({ type: 'up' });
  await frame();
}

export async function press(...keys) {
  for (const chord of keys) {
    const [key, held] = chord.split('+').reverse();
    if (held) await sendKeys({ down: held });
    await sendKeys({ press: key });
    if (held) await sendKeys({ up: held });
  }
  await frame();
}

class Driver {
  constructor(world) {
    this.world = world;
  }

  get root() {
    return this.world.shadowRoot.querySelector('#inspector')?.shadowRoot;
  }

  all = (selector) => [...this.root.querySelectorAll(selector)];
  texts = (selector) => this.all(selector).map((e) => e.textContent.replace(/\s+/g, ' ').trim());
  has = (label) => this.all(`[aria-label="${label}"]`).length > 0;

  one(selector) {
    const found = this.all(selector).at(-1);
    if (!found) throw new Error(`The inspector has no ${selector}`);
    return found;
  }

  control = (label) => this.one(`:is(button, input, select)[aria-label="${label}"]`);
  names = () => this.texts('.node .name');
  selected = () => this.texts('.node[aria-selected=true] .name');
  node = (name) => this.all('.node').find((row) => row.querySelector('.name').textContent === name);
  surface = () => this.one('.surface');

  async settled() {
    await this.world.settled();
    // Any click has the panels drawn again, which would otherwise wait for their interval.
    this.one('.status').click();
    await frame();
  }

  async click(...labels) {
    for (const label of labels) {
      (typeof label === 'string' ? this.control(label) : label).click();
      await this.settled();
    }
  }

  async select(...names) {
    for (const [i, name] of names.entries()) {
      const options = { bubbles: true, ctrlKey: i > 0 };
      this.node(name).dispatchEvent(new MouseEvent('click', options));
    }
    await this.settled();
  }

  async enter(label, value) {
    const control = this.control(label);
    control.value = value;
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
    await this.settled();
  }

  expand = (title) =>
    this.click(this.all('.section-head button').find((e) => e.textContent.trim() === title));

  async tab(title) {
    await sendMouse({
      type: 'click',
      position: centreOf(this.one(`.dv-tab[aria-label="${title}"]`)),
    });
    await this.settled();
  }

  /** Drags one element onto another, or with a `DataTransfer` drops that. */
  async drop(source, target, [clientX, clientY] = centreOf(target)) {
    const isElement = source instanceof Element;
    const dataTransfer = isElement ? new DataTransfer() : source;
    const options = { bubbles: true, cancelable: true, dataTransfer, clientX, clientY };
    if (isElement) source.dispatchEvent(new DragEvent('dragstart', options));
    const isRefused = target.dispatchEvent(new DragEvent('dragover', options));
    if (!isRefused) target.dispatchEvent(new DragEvent('drop', options));
    await this.settled();
  }

  /** What a button puts on the clipboard. */
  async copied(label = 'Copy HTML') {
    let text;
    navigator.clipboard.writeText = async (written) => void (text = written);
    await this.click(label);
    delete navigator.clipboard.writeText;
    return text;
  }

  /** The lines of that between the world's tags, without their indentation. */
  async markup() {
    const lines = (await this.copied()).trim().split('\n');
    return lines.slice(1, -1).map((line) => line.trim());
  }
}

export async function inspect(html, attributes) {
  const style = 'width:800px;height:600px';
  const driver = new Driver(await mount(html, { style, inspector: '', ...attributes }));
  await driver.settled();
  return driver;
}
