/** Throws unless each of `expected` has a near number in `actual`. It runs in browsers and in Node. */
export function expectNear(actual, expected, tolerance = 1e-4) {
  if (expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance)) return;
  throw new Error(`expected [${expected}] ±${tolerance}, got [${actual}]`);
}
