// Gives worlds an OfflineAudioContext for their speakers, so that a test reads what they play.
import { sendKeys } from '@web/test-runner-commands';

/** A multiple of the 128 frames that a context renders at once is then every 1/250 s. */
const RATE = 32_000;
const RealContext = window.AudioContext;

afterEach(() => void (window.AudioContext = RealContext));

/** A WAV file whose sample at each time is `wave(seconds)`. */
export function wavOf(seconds, wave) {
  const samples = Float32Array.from({ length: seconds * RATE }, (_, i) => wave(i / RATE));
  const { byteLength } = samples;
  const floatMono = 0x1_0003;
  const fourBytes = 0x20_0004;
  const words = (...values) => Uint32Array.from(values);
  return new Blob([
    ...['RIFF', words(36 + byteLength), 'WAVEfmt '],
    ...[words(16, floatMono, RATE, RATE * 4, fourBytes), 'data', words(byteLength), samples],
  ]);
}

/** A gesture that no world takes for input. */
export const gesture = () => sendKeys({ press: 'KeyQ' });

/**
 * Call it before mounting. `render({ time: action })` then plays that many seconds, running each
 * action at its time, and resolves with the channels and `at(time)`, which gives [left, right].
 */
export async function record(seconds) {
  const context = new OfflineAudioContext(2, seconds * RATE, RATE);
  const { suspend, resume } = OfflineAudioContext.prototype;
  Object.defineProperty(context, 'state', { value: 'running' });
  Object.assign(context, { close: async () => {}, suspend: async () => {} });
  window.AudioContext = function () {
    return context;
  };
  if (!navigator.userActivation.hasBeenActive) await gesture();
  return async function render(actions = {}) {
    const done = Object.entries(actions).map(async ([time, action]) => {
      await suspend.call(context, Number(time));
      try {
        await action();
      } finally {
        await resume.call(context);
      }
    });
    const [buffer] = await Promise.all([context.startRendering(), ...done]);
    const channels = [buffer.getChannelData(0), buffer.getChannelData(1)];
    const at = (time) => channels.map((samples) => samples[Math.round(time * RATE)]);
    return { channels, at, left: (...times) => times.map((time) => at(time)[0]) };
  };
}
