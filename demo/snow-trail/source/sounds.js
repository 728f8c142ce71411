import { seededRandom } from '../../tools/random.js';
import { play, RATE, sine, struck, Tape } from '../../tools/synth.js';

const musicBox = struck([1, 1, 0.9], [2, 0.2, 0.4], [5.4, 0.07, 0.08]);
const ice = struck([1, 1, 0.12], [2.76, 0.6, 0.08], [5.4, 0.4, 0.04]);
const hum = (frequency, time) => sine(frequency, time) + 0.4 * sine(frequency * 2.004, time);
const hoot = (frequency, time) => sine(frequency, time - 0.06 * time * time);

/** Noise around the note's frequency. The nearer `ring` is to 1, the more it whistles. */
function air(ring) {
  const random = seededRandom(3);
  let [last, before] = [0, 0];
  return (frequency) => {
    const pull = 2 * ring * Math.cos((2 * Math.PI * frequency) / RATE);
    [last, before] = [random(-1, 1) * (1 - ring) + pull * last - ring * ring * before, last];
    return last;
  };
}

const swell = (length) => ({ length, attack: length / 2, release: length / 2 });

function night() {
  const beat = 0.6;
  const tape = new Tape(48 * beat);
  const melody = `A4 - D5 F5 - E5  D5 - - A4 - -  A#4 - D5 G5 - F5  E5 - - - - -
    F5 - A5 C6 - A5  G5 - - D5 - -  F5 - E5 D5 - C#5  D5 - - - - -`;
  play(tape, musicBox, melody, beat, { length: 3, pan: 0.2 }).echo(beat * 1.5, 0.3);
  play(tape, hum, 'D3 F3 G3 A3 F3 A#2 A2 D3', beat * 6, { ...swell(5.5), level: 0.3, pan: -0.2 });
  return play(tape, air(0.985), 'D4 G4 C4 A4', beat * 12, { ...swell(13), level: 0.12 });
}

export const sounds = {
  night,
  kindle: () => {
    const tape = play(new Tape(2), air(0.9), 'A4', 0, { length: 0.5, attack: 0.08, level: 0.5 });
    return play(tape, musicBox, '- D5 A5 D6', 0.1, { length: 1.6, release: 1 });
  },
  parry: () => play(new Tape(0.7), ice, 'A5 D6', 0.05),
  gust: () => play(new Tape(0.9), air(0.95), 'G3', 0, { length: 0.9, attack: 0.03, release: 0.8 }),
  hoot: () => play(new Tape(2.6), hoot, 'D4 - D4 C4', 0.3, swell(0.45)).echo(0.22, 0.3),
  bells: () => {
    const jingle = 'D7 A6 D7 - D7 A6 D7 - D7 A6 F7 A6 D7 - D7 A6 D7';
    return play(new Tape(3.6), ice, jingle, 0.14).echo(0.11, 0.35);
  },
};
