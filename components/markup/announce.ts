import type { Problem, Severity } from '../../src/runtime/diagnostics.ts';

/** The `detail` of `game-warning` and `game-error`. */
export interface ProblemDetail extends Problem {
  /** The tag that it is about. */
  readonly element: Element;
}

/** Raises `game-warning` or `game-error`. Unless a listener cancels it, the console shows it too. */
export function announce(severity: Severity, detail: ProblemDetail, target = detail.element): void {
  const options = { detail, bubbles: true, composed: true, cancelable: true };
  if (!target.dispatchEvent(new CustomEvent(`game-${severity}`, options))) return;
  console[severity === 'error' ? 'error' : 'warn'](
    `game-elements: ${detail.message}`,
    detail.element,
  );
}
