// The test kit under Mocha: each test gets a bed, and fails on any problem that it did not expect.
import { TestBed } from '../../src/testing/test-bed.ts';

export { expectNear } from './near.js';

let bed;

document.body.style.margin = '0';

/** Lets the tasks that are already queued run, such as the end of a removed world. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export const takeProblems = () => bed.takeProblems();
export const expectProblem = (code, ...phrases) => bed.expectProblem(code, ...phrases);
export const addToPage = (html) => bed.add(html);
export const mount = (html, attributes) => bed.mount(html, attributes);

/** Declares the tests in `body(draw)` once per back end. `draw` is `mount` on that back end. */
export function onEachRenderer(body) {
  for (const renderer of ['webgpu', 'webgl2']) {
    describe(`on ${renderer}`, () => {
      body(
        (html, attributes) => mount(html, { renderer, 'tone-mapping': 'none', ...attributes }),
        renderer,
      );
    });
  }
}

/** A URL that gives these bytes or this text. */
export const urlOf = (content) => URL.createObjectURL(new Blob([content]));

// A failing hook would end the whole file, so each test checks for problems itself.
beforeEach(function () {
  bed = new TestBed();
  const test = this.currentTest;
  const run = test.fn;
  test.fn = async function () {
    await run.call(this);
    await bed.verify();
  };
});

afterEach(() => bed.dispose());
