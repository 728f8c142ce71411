// Makes sounds from sine waves. An instrument is a function of frequency and time, in Hz and seconds.
import { writeFile } from 'node:fs/promises';
import { createOggEncoder } from 'wasm-media-encoders';

export const RATE = 32_000;
const SEMITONES = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };

/** The frequency of a note such as `F#4`. */
export function pitch(note) {
  const [, letter, sharp, octave] = /^([A-G])(#?)(\d)$/.exec(note);
  return 440 * 2 ** ((SEMITONES[letter] + sharp.length - 9) / 12 + (octave - 4));
}

export const sine = (frequency, time) => Math.sin(2 * Math.PI * frequency * time);

/** A struck instrument. Each partial is `[multiple of the frequency, level, seconds to decay]`. */
export const struck =
  (...partials) =>
  (frequency, time) =>
    partials.reduce(
      (sum, [ratio, level, decay]) =>
        sum + level * Math.exp(-time / decay) * sine(frequency * ratio, time),
      0,
    );

/** A stereo recording. What runs past its end comes round to its start, so it loops without a seam. */
export class Tape {
  constructor(seconds) {
    this.channels = [0, 1].map(() => new Float32Array(Math.round(seconds * RATE)));
  }

  add(instrument, note, { at = 0, length = 2, level = 1, pan = 0, attack = 0.004, release = 0.3 }) {
    const frequency = pitch(note);
    const shares = [Math.sqrt((1 - pan) / 2), Math.sqrt((1 + pan) / 2)];
    for (let i = 0; i < length * RATE; i++) {
      const time = i / RATE;
      const envelope = Math.min(1, time / attack, (length - time) / release);
      const sample = instrument(frequency, time) * envelope * level;
      this.channels.forEach((channel, side) => {
        channel[(Math.round(at * RATE) + i) % channel.length] += sample * shares[side];
      });
    }
  }

  /** Adds echoes that cross from side to side. */
  echo(seconds, level) {
    const dry = this.channels.map((channel) => channel.slice());
    for (let repeat = 1; repeat <= 5; repeat++) {
      const delay = Math.round(repeat * seconds * RATE);
      this.channels.forEach((channel, side) => {
        dry[(side + repeat) % 2].forEach((sample, i) => {
          channel[(i + delay) % channel.length] += sample * level ** repeat;
        });
      });
    }
    return this;
  }

  /** Writes it as Ogg Vorbis, scaled so that its loudest sample is `peak`. */
  async write(path, peak = 0.6) {
    const loudest = Math.max(
      ...this.channels.map((channel) => channel.reduce((most, x) => Math.max(most, Math.abs(x)))),
    );
    const encoder = await createOggEncoder();
    encoder.configure({ channels: 2, sampleRate: RATE, vbrQuality: 1, oggSerialNo: 1 });
    const scaled = this.channels.map((channel) => channel.map((x) => (x * peak) / loudest));
    // The encoder reuses the memory of what it returns.
    await writeFile(path, [Buffer.from(encoder.encode(scaled)), Buffer.from(encoder.finalize())]);
  }
}

/** Plays notes, and rests written as `-`, one every `gap` seconds. */
export function play(tape, instrument, notes, gap, options = {}) {
  notes.split(/\s+/).forEach((note, i) => {
    if (note !== '-') tape.add(instrument, note, { at: i * gap, length: 0.6, ...options });
  });
  return tape;
}
