// Helpers for the page that a browser test runs in.
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** In whole pixels, as the mouse takes them. */
export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}
