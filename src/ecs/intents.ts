declare const payload: unique symbol;

/** Declares a message from one system to others. */
export interface IntentType<T = unknown> {
  /** Tells it from a component or a resource. */
  readonly kind: 'intent';
  /** What messages call it. */
  readonly name: string;
  /** Carries the type of its messages, and never has a value. */
  readonly [payload]?: T;
}

/** Collects the intents of one type, apart from any other reader. */
export interface IntentReader<T> {
  /** What was sent since the last read, in an array that is valid until the next. */
  read(): readonly T[];
  /** Stops collecting intents for this reader. */
  dispose(): void;
}

/** The intents of one type in one world. */
export interface IntentChannel<T> {
  /** Reaches the readers that exist now. */
  send(value: T): void;
  /** A new reader, of what is sent from now on. */
  reader(): IntentReader<T>;
}

/** Declares a type of message that systems send to each other. */
export function intent<T>(name: string): IntentType<T> {
  return { kind: 'intent', name };
}

/** Shortens a list by popping, since setting `length` gives up the array's memory. */
function truncate(list: unknown[], length: number): void {
  while (list.length > length) list.pop();
}

export class Inbox<T> implements IntentReader<T> {
  unread: T[] = [];
  #delivered: T[] = [];
  #due = 0;
  readonly #inboxes: Inbox<T>[];

  constructor(inboxes: Inbox<T>[]) {
    this.#inboxes = inboxes;
    inboxes.push(this);
  }

  read(): readonly T[] {
    const delivered = this.unread;
    truncate(this.#delivered, 0);
    this.unread = this.#delivered;
    this.#delivered = delivered;
    this.#due = 0;
    return delivered;
  }

  /** Notes what its system is about to have the chance to read. */
  open(): void {
    this.#due = this.unread.length;
  }

  /** Drops what its system passed over. */
  close(): void {
    if (this.#due === 0) return;
    this.unread.copyWithin(0, this.#due);
    truncate(this.unread, this.unread.length - this.#due);
  }

  dispose(): void {
    const position = this.#inboxes.indexOf(this);
    if (position >= 0) this.#inboxes.splice(position, 1);
  }
}

export class Channel<T> implements IntentChannel<T> {
  readonly #inboxes: Inbox<T>[] = [];

  send(value: T): void {
    for (let i = 0; i < this.#inboxes.length; i++) this.#inboxes[i].unread.push(value);
  }

  reader(): Inbox<T> {
    return new Inbox(this.#inboxes);
  }
}
