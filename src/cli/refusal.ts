/** A command cannot do what it was asked. The message says why, and needs no stack. */
export class Refusal extends Error {}
