// The module of the deeds also defines the class of entity tags, which needs something to extend.
// No element is ever made.
globalThis.HTMLElement ??= Object as unknown as typeof HTMLElement;
