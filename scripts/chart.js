// Draws the first table of docs/performance.md as a chart. Usage: node scripts/chart.js
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/setup.js';

const [LEFT, WIDTH, ROW, TOP] = [330, 790, 26, 44];
const [LEAST, MOST] = [0.125, 48];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32];

const page = readFileSync(join(root, 'docs/performance.md'), 'utf8');
const [headings, , ...rows] = /(^\|.*\n)+/m
  .exec(page)[0]
  .trim()
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim().replaceAll('`', '')));
const [ratioAt, targetAt] = ['times as fast', 'target'].map((name) => headings.indexOf(name));

const xOf = (ratio) =>
  Math.round(LEFT + (Math.log(ratio / LEAST) / Math.log(MOST / LEAST)) * (WIDTH - LEFT));
const height = TOP + rows.length * ROW + 28;

const gridLine = (ratio) =>
  `<path d="M${xOf(ratio)} ${TOP}V${height - 24}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>` +
  `<text x="${xOf(ratio)}" y="${height - 8}" text-anchor="middle">${ratio}×</text>`;

function bar(cells, index) {
  const ratio = parseFloat(cells[ratioAt]);
  // With no target, the peer is the mark.
  const target = parseFloat(cells[targetAt]) || 1;
  const y = TOP + index * ROW;
  const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b);
  const fill = ratio >= target ? '#2a7fb8' : '#d9822b';
  return (
    `<text x="${LEFT - 8}" y="${y + 17}" text-anchor="end">${cells[1]}</text>` +
    `<rect x="${from}" y="${y + 5}" width="${to - from}" height="16" fill="${fill}"/>` +
    `<path d="M${xOf(target)} ${y + 2}v22" stroke="#111" stroke-width="2"/>` +
    `<text x="${xOf(1) + (ratio < 1 ? 6 : -6)}" y="${y + 17}" text-anchor="${ratio < 1 ? 'start' : 'end'}">${ratio}×</text>`
  );
}

const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${WIDTH / 2}" y="24" text-anchor="middle" font-size="14">Times as fast as the peer. The black mark is the target, and orange misses it.</text>
${[...TICKS.map(gridLine), ...rows.map(bar)].join('\n')}
</svg>
`;
writeFileSync(join(root, 'docs/images/performance.svg'), svg);
