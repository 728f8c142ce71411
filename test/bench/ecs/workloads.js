// The usual JavaScript ECS workloads. Each library's file builds them its own fastest way, as
// functions that return `step`, and `checksum` to show that all of them did the same work.
// Every system is a function of its own over arrays held in constants, as in the peers' manuals:
// V8 then compiles their addresses in. Only growing-columns.js goes without.

export const size = 1000;

export const workloads = {
  // 1,000 entities have five components, and a system for each adds 1 to it.
  packed: 'packed iteration',
  // 1,000 entities each of AB, ABC, ABCD and ABCE. Three systems swap A↔B, C↔D and C↔E.
  simple: 'simple iteration',
  // 26 kinds of 100 entities share Data. One system adds 1 to Data, another to the last kind.
  fragmented: 'fragmented iteration',
  // For each of 1,000 entities with A, one with B is created. Then those with B are destroyed.
  cycle: 'create and destroy',
  // B is added to 1,000 entities with A, and removed again.
  toggle: 'add and remove',
};

/** The components of each entity of `simple`. Component k starts with the value k. */
export const simpleEntities = [
  [0, 1],
  [0, 1, 2],
  [0, 1, 2, 3],
  [0, 1, 2, 4],
].flatMap((components) => Array(size).fill(components));

export const swaps = [
  [0, 1],
  [2, 3],
  [2, 4],
];

/** The components of each entity of `fragmented`. Data is component 26. */
export const fragmentedEntities = times(2600, (i) => [Math.floor(i / 100), 26]);

export const packedEntities = Array(size).fill([0, 1, 2, 3, 4]);

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}

export function checksumOf(arrays) {
  return arrays.reduce((sum, array, k) => sum + (k + 1) * array.reduce((a, b) => a + b, 0), 0);
}
