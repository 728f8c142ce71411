import { sine, struck, Tape } from '../../tools/synth.js';

const kalimba = struck([1, 1, 0.45], [2, 0.18, 0.2], [5.4, 0.07, 0.04]);
const bell = struck([1, 1, 0.9], [2, 0.3, 0.5], [3, 0.1, 0.3], [4.2, 0.05, 0.12]);
const bass = struck([1, 1, 1.1], [2, 0.35, 0.5], [3, 0.1, 0.25]);
const pad = (hertz, time) =>
  sine(hertz, time) + 0.5 * sine(hertz * 1.004, time) + 0.15 * sine(hertz * 2.002, time);

/** A bar is a chord, from its bass note up, and a tune of eighth notes in which `.` rests. */
function song({ eighth, bars, pattern, lead }) {
  const barLength = eighth * pattern.length;
  const tape = new Tape(bars.length * barLength);
  bars.forEach(([chord, tune], bar) => {
    const [root, ...notes] = chord.split(' ');
    const start = bar * barLength;
    tape.add(bass, root, { at: start, length: barLength, level: 0.5, attack: 0.02 });
    notes.forEach((note, i) => {
      const swell = { length: barLength + 0.8, attack: 0.8, release: 0.8 };
      tape.add(pad, note, { at: start, level: 0.045, pan: (i - 1) * 0.6, ...swell });
    });
    [...pattern].forEach((step, i) => {
      const at = start + i * eighth;
      if (step !== '.')
        tape.add(kalimba, notes[step], { at, level: i % 2 ? 0.14 : 0.2, pan: -0.4 });
      const note = tune.split(' ')[i];
      if (note !== '.') tape.add(lead, note, { at, length: 3, level: 0.4, pan: 0.25 });
    });
  });
  return tape.echo(eighth * 1.5, 0.3);
}

const day = () =>
  song({
    eighth: 0.33,
    pattern: '01210121',
    lead: kalimba,
    bars: [
      ['D3 A3 D4 F#4', 'F#5 . A5 . F#5 E5 D5 .'],
      ['A2 A3 C#4 E4', 'E5 . . C#5 E5 . . .'],
      ['B2 B3 D4 F#4', 'D5 . F#5 . B5 . A5 F#5'],
      ['G2 B3 D4 G4', 'G5 . . F#5 D5 . . .'],
      ['D3 A3 D4 F#4', 'F#5 . A5 . D6 . A5 .'],
      ['G2 B3 D4 G4', 'B5 . A5 G5 D5 . . .'],
      ['E3 B3 E4 G4', 'G5 . F#5 E5 B4 . D5 .'],
      ['A2 A3 C#4 E4', 'E5 . . . . . D5 E5'],
    ],
  });

const night = () =>
  song({
    eighth: 0.5,
    pattern: '0.1.2.',
    lead: bell,
    bars: [
      ['B2 B3 D4 F#4', 'F#5 . . D5 . E5'],
      ['G2 B3 D4 F#4', 'B4 . . . . .'],
      ['D3 A3 D4 F#4', 'A5 . . F#5 . D5'],
      ['A2 A3 C#4 E4', 'E5 . . . . .'],
      ['E3 G3 B3 E4', 'G5 . F#5 E5 . B4'],
      ['B2 F#3 B3 D4', 'D5 . . F#5 . .'],
      ['G2 G3 B3 D4', 'B5 . . A5 . F#5'],
      ['F#2 A3 C#4 E4', 'C#5 . . . . .'],
    ],
  });

/** Notes one after another, with time to ring out. All are in the key of both songs. */
function run(instrument, notes, gap, seconds) {
  const tape = new Tape(seconds);
  notes.split(' ').forEach((note, i) => {
    const length = seconds - 0.6 - i * gap;
    tape.add(instrument, note, {
      at: i * gap,
      length,
      release: length / 2,
      pan: i % 2 ? 0.3 : -0.3,
    });
  });
  return tape.echo(0.11, 0.3);
}

export const sounds = {
  day,
  night,
  call: () => run(bell, 'A6 D6 E6', 0.22, 3.3),
  collect: () => run(kalimba, 'D5 F#5 A5 D6', 0.06, 1.6),
  open: () => run(bell, 'D4 A4 D5 E5 F#5 A5 D6', 0.11, 3.2),
  fall: () => run(kalimba, 'A4 F#4 D4 A3', 0.09, 1.6),
};
