import { play, sine, struck, Tape } from '../../tools/synth.js';

const marimba = struck([1, 1, 0.22], [4, 0.3, 0.04]);
const bell = struck([1, 1, 0.25], [2, 0.4, 0.15], [3, 0.25, 0.08]);
const bass = struck([1, 1, 0.25], [2, 0.45, 0.12]);

/** A whistle that slides by so many octaves a second. */
const slide = (octaves) => (frequency, time) =>
  sine(frequency, (2 ** (octaves * time) - 1) / (octaves * Math.LN2));

function tune(melody, roots, gap) {
  const tape = new Tape(64 * gap);
  play(tape, marimba, melody, gap, { pan: 0.2 }).echo(gap * 3, 0.2);
  const bars = roots.map(([root, third]) => [`${root}2 - - ${root}3 `, `- - ${third}4 - `]);
  play(
    tape,
    bass,
    bars
      .map(([low]) => low + low)
      .join('')
      .trim(),
    gap,
    { level: 0.8 },
  );
  const offbeats = bars.map(([, high]) => high + high).join('');
  return play(tape, marimba, offbeats.trim(), gap, { level: 0.35, pan: -0.4 });
}

const chords = (text) => text.split(' ').map((pair) => [pair[0], pair.slice(1)]);

export const sounds = {
  coin: () => play(new Tape(0.7), bell, 'A5 E6', 0.06),
  jump: () => play(new Tape(0.2), slide(6), 'E4', 0, { length: 0.18, release: 0.12 }),
  ouch: () => play(new Tape(0.55), slide(-4), 'A5 D#5', 0.08, { length: 0.45 }),
  checkpoint: () => play(new Tape(1), bell, 'G4 C5 E5 G5', 0.09),
  star: () => play(new Tape(1.6), bell, 'C5 E5 G5 C6 - G5 C6 E6', 0.1),
  lagoon: () =>
    tune(
      `E5 - G5 E5 - C5 D5 E5  F5 - A5 F5 - C5 - -  D5 - G5 D5 - B4 C5 D5  E5 - C5 - G4 - - -
       A4 C5 E5 A5 - G5 E5 -  F5 - A5 - C6 - A5 -  G5 - F5 D5 - B4 D5 -  C5 - E5 - C5 - - -`,
      chords('CE FA GB CE AC FA GB CE'),
      0.22,
    ),
  ember: () =>
    tune(
      `A4 - C5 E5 - E5 D5 C5  A4 - C5 F5 - - E5 -  D5 - F5 A5 - A5 G5 F5  E5 - G#4 - B4 - - -
       A5 - E5 C5 - E5 A5 -  F5 - C5 A4 - C5 F5 -  E5 - D5 B4 - G#4 B4 -  A4 - C5 - A4 - - -`,
      chords('AC FA DF EG# AC FA EG# AC'),
      0.19,
    ),
};
