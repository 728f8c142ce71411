import { test } from 'node:test';
import { expect } from 'chai';
import { color } from '../../src/schema/types/color.ts';

const SPELLINGS = [
  ...['tomato', 'transparent', '#1a8', '#11aa8880', 'rgb(10, 20, 30)', 'rgb(10% 20% 30% / 0.5)'],
  ...['hsl(200, 50%, 40%)', 'hsl(0.2turn 50% 40%)', 'hwb(120 10% 30%)', 'lab(50 20 -30)'],
  ...['lch(50 30 100)', 'oklab(0.6 0.1 -0.1)', 'oklch(0.7 0.1 200 / 25%)', 'oklch(0.7 0.1 none)'],
  ...['color(srgb 0.1 0.5 0.9)', 'color(srgb-linear 0.1 0.5 0.9 / 0.5)'],
  'color(display-p3 0.4 0.5 0.3)',
];

test('every colour space reads as it does in the whole of culori', async () => {
  const stored = SPELLINGS.map((text) => color().parse(text));
  // Only now, since it adds its own parsers to those that the field uses.
  const { lrgb } = await import('culori');
  SPELLINGS.forEach((text, i) => {
    const { r, g, b, alpha = 1 } = lrgb(text);
    [r, g, b, alpha].forEach((part, j) => expect(stored[i][j], text).to.be.closeTo(part, 1e-9));
  });
});

test('changing a colour that was read does not change the next reading', () => {
  for (let i = 0; i < 2; i++) color().parse('#f00').fill(0.5);
  expect(color().parse('#f00')).to.deep.equal([1, 0, 0, 1]);
});
