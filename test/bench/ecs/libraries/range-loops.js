// The bare loops, which our systems also run over each range of a join.

export function incrementRange(values, start, end) {
  for (let i = start; i < end; i++) values[i] += 1;
}

export function swapRange(a, b, start, end) {
  for (let i = start; i < end; i++) {
    const value = a[i];
    a[i] = b[i];
    b[i] = value;
  }
}
