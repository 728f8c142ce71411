/** In seconds: too short to hear as a fade, and long enough not to click. */
export const SOFTENING = 0.02;

/** Moves a parameter in straight lines, each from wherever the last has got to. */
export class Ramp {
  readonly #context: BaseAudioContext;
  readonly #param: AudioParam;
  #from = 0;
  #to = 0;
  #start = 0;
  #end = 0;

  constructor(context: BaseAudioContext, param: AudioParam, value: number) {
    this.#context = context;
    this.#param = param;
    param.value = this.#from = this.#to = value;
  }

  get isDone(): boolean {
    return this.#context.currentTime >= this.#end;
  }

  /** Keeps up with a value that may change on any frame. */
  follow(value: number): void {
    if (value !== this.#to) this.to(value, SOFTENING);
  }

  to(value: number, seconds: number): void {
    const now = this.#context.currentTime;
    const share = now >= this.#end ? 1 : (now - this.#start) / (this.#end - this.#start);
    this.#from += (this.#to - this.#from) * share;
    this.#to = value;
    this.#start = now;
    this.#end = now + seconds;
    // Firefox has no cancelAndHoldAtTime.
    this.#param.cancelScheduledValues(now).setValueAtTime(seconds > 0 ? this.#from : value, now);
    if (seconds > 0) this.#param.linearRampToValueAtTime(value, this.#end);
  }
}

/** A gain node that ramps. */
export class Fader extends Ramp {
  readonly node: GainNode;

  constructor(destination: AudioNode, gain: number) {
    const node = new GainNode(destination.context);
    super(destination.context, node.gain, gain);
    node.connect(destination);
    this.node = node;
  }
}
