import { Fader, SOFTENING } from './ramp.ts';

/** One playing of a buffer. A source node cannot pause, so each resumption makes a new one. */
export class Voice {
  readonly #onEnd: (() => void) | undefined;
  #sounding: { source: AudioBufferSourceNode; fader: Fader } | undefined;
  /** How far into the buffer it was at `#since` on the audio clock. */
  #offset = 0;
  #since = 0;
  #rate = 1;

  /** `onEnd` is called if it plays to its end. */
  constructor(onEnd?: () => void) {
    this.#onEnd = onEnd;
  }

  /** Starts or resumes it, or keeps it in line with `loop` and `rate`. */
  play(buffer: AudioBuffer, destination: AudioNode, loop: boolean, rate: number): void {
    const source = this.#sounding?.source ?? this.#start(buffer, destination);
    if (source.loop === loop && this.#rate === rate) return;
    this.#advance(source);
    source.loop = loop;
    source.playbackRate.value = this.#rate = rate;
  }

  pause(): void {
    if (!this.#sounding) return;
    const { source, fader } = this.#sounding;
    this.#sounding = undefined;
    this.#advance(source);
    fader.to(0, SOFTENING);
    source.stop(this.#since + SOFTENING);
  }

  #start(buffer: AudioBuffer, destination: AudioNode): AudioBufferSourceNode {
    const { context } = destination;
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate: this.#rate });
    const fader = new Fader(destination, this.#offset > 0 ? 0 : 1);
    fader.follow(1);
    source.connect(fader.node);
    source.onended = () => {
      fader.node.disconnect();
      if (this.#sounding?.source === source) this.#onEnd?.();
    };
    source.start(0, this.#offset);
    this.#since = context.currentTime;
    this.#sounding = { source, fader };
    return source;
  }

  #advance({ context, loop, buffer }: AudioBufferSourceNode): void {
    this.#offset += (context.currentTime - this.#since) * this.#rate;
    if (loop && buffer) this.#offset %= buffer.duration;
    this.#since = context.currentTime;
  }
}
