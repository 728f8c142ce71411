import {
  type Binding,
  DEFAULT_BINDINGS,
  DIALOG_BINDINGS,
  padCode,
  touchCode,
  UNBOUND,
} from './bindings.ts';

/** An action during one tick. */
export interface ActionState {
  /** Also true for the tick in which a shorter tap falls. */
  readonly down: boolean;
  readonly pressed: boolean;
  readonly released: boolean;
  /** From 0 to 1: how far a stick or trigger is pushed. A key gives 1. */
  readonly value: number;
}

export interface ActionEvent {
  readonly name: string;
  readonly down: boolean;
}

type Action = { -readonly [Key in keyof ActionState]: ActionState[Key] } & {
  readonly name: string;
  codes: readonly string[];
  isHeld: boolean;
};

const AT_REST: ActionState = { down: false, pressed: false, released: false, value: 0 };

/** Works out a game's named actions from its buttons. */
export class Actions {
  /** The presses and releases of this tick, in order. */
  readonly events: ActionEvent[] = [];
  readonly bindings = new Map<string, Binding>();
  /** Grows whenever a binding changes. */
  version = 0;
  readonly #all: Action[] = [];
  readonly #byName = new Map<string, Action>();

  constructor() {
    for (const name of DEFAULT_BINDINGS.keys()) this.bind(name);
  }

  get(name: string): ActionState {
    return this.#byName.get(name) ?? AT_REST;
  }

  /** What `changes` leaves out is as by default. */
  bind(name: string, changes: Partial<Binding> = {}): void {
    const usual = DEFAULT_BINDINGS.get(name) ?? DIALOG_BINDINGS.get(name) ?? UNBOUND;
    const { keys = usual.keys, gamepad = usual.gamepad, touch = usual.touch } = changes;
    const codes = [...keys, ...gamepad.map(padCode), touchCode(name)];
    const action = this.#byName.get(name) ?? { ...AT_REST, name, codes, isHeld: false };
    if (!this.#byName.has(name)) this.#all.push(action);
    this.#byName.set(name, Object.assign(action, { codes }));
    this.bindings.set(name, { keys, gamepad, touch });
    this.version++;
  }

  beginTick(): void {
    if (this.events.length > 0) this.events.length = 0;
    for (let i = 0; i < this.#all.length; i++) this.#all[i].pressed = this.#all[i].released = false;
  }

  /** Called after each change of a button, so that no tap is lost, and once more to end with. */
  follow(held: ReadonlySet<string>, levels: ReadonlyMap<string, number>): void {
    for (let i = 0; i < this.#all.length; i++) {
      const action = this.#all[i];
      let isHeld = false;
      let value = 0;
      for (let n = 0; n < action.codes.length; n++) {
        const isDown = held.has(action.codes[n]);
        isHeld ||= isDown;
        value = Math.max(value, levels.get(action.codes[n]) ?? Number(isDown));
      }
      if (isHeld !== action.isHeld) {
        action[isHeld ? 'pressed' : 'released'] = true;
        this.events.push({ name: action.name, down: isHeld });
      }
      action.isHeld = isHeld;
      action.down = isHeld || action.pressed;
      action.value = value || Number(action.pressed);
    }
  }
}
