import { test } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { quat } from 'gl-matrix';
import { readField, Rejection } from '../../src/schema/field.ts';
import { nearestName } from '../../src/schema/suggest.ts';
import * as field from '../../src/schema/types/index.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 2, numRuns: 300 });
const finite = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0);
const angle = fc.oneof(
  fc.constantFrom(0, 90, -90, 180),
  fc.double({ min: -720, max: 720, noNaN: true }),
);
const three = (part) => fc.tuple(part, part, part);

test('a vector reads back from text with any separator and minus sign', () => {
  const separator = fc.constantFrom(' ', ', ', ',', '\t', '\r\n', '\u00a0', ' , ');
  check(three(finite), separator, fc.constantFrom('-', '−', '–'), (numbers, between, minus) => {
    const text = numbers.join(between).replaceAll('-', minus);
    expect(field.vector().parse(text)).to.deep.equal(numbers);
  });
});

test('no field throws, or stores a number that is not finite', () => {
  const fields = [
    ...[field.number(), field.vector({ uniform: true }), field.rotation(), field.color()],
    ...[field.target(), field.flag(), field.choice(['a']), field.reference(), field.text()],
  ];
  const words = fc.constantFrom(
    '1e999',
    'NaN',
    'Infinity',
    '-',
    '1',
    ' ',
    ',',
    'rgb(',
    'oklch(',
    ')',
    '#',
    '%',
    'none',
  );
  const input = fc.oneof(
    fc.anything(),
    fc.array(fc.double(), { maxLength: 4 }),
    fc.array(words).map((parts) => parts.join('')),
  );
  check(fc.constantFrom(...fields), input, (one, value) => {
    const numbers = [readField(one, value)].flat().filter((part) => typeof part === 'number');
    expect(numbers.every(Number.isFinite)).to.equal(true);
  });
});

test('a rotation is yaw, pitch, then roll, and survives being read back', () => {
  const rotation = field.rotation();
  const alike = (a, b) => expect(Math.abs(quat.dot(a, b))).to.be.closeTo(1, 1e-9);
  check(three(angle), ([pitch, yaw, roll]) => {
    const expected = quat.rotateY([], [0, 0, 0, 1], (yaw * Math.PI) / 180);
    quat.rotateX(expected, expected, (pitch * Math.PI) / 180);
    quat.rotateZ(expected, expected, (roll * Math.PI) / 180);
    const stored = rotation.parse([pitch, yaw, roll]);
    alike(stored, expected);
    alike(rotation.parse(rotation.toValue(stored)), stored);
  });
});

test('a colour is stored in linear light, and reads back as it was written', () => {
  const color = field.color();
  check(fc.stringMatching(/^#[0-9a-f]{6}$/), (hex) => {
    expect(color.toValue(color.parse(hex))).to.equal(hex);
  });
  expect(color.parse('#808080')[0]).to.be.closeTo(0.2159, 1e-4);
  const spellings = ['RED', 'rgb(255 0 0)', 'hsl(0, 100%, 50%)', 'oklch(0.62796 0.25768 29.234)'];
  expect(spellings.map((text) => color.toValue(color.parse(text)))).to.deep.equal(
    Array(4).fill('#ff0000'),
  );
  expect(color.parse('gren').hint).to.contain('"green"');
});

test('numbers outside the range, or in a form that could mislead, are rejected', () => {
  const number = field.number({ min: 0, max: 10 });
  for (const text of ['-1', '11', '0x5', '1,5', '5px', '1 2']) {
    expect(number.parse(text), text).to.be.instanceOf(Rejection);
  }
});

test('only a near name is suggested', () => {
  const names = ['position', 'fog', 'shape'];
  expect(['postion', 'fgo', 'spin', 'x'].map((typed) => nearestName(typed, names))).to.deep.equal([
    'position',
    'fog',
    undefined,
    undefined,
  ]);
});
