/** Seeded choices. A graph is drawn step by step, from what has been drawn before. */
export function randomFrom(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1) | 0;
  let markers = 0;
  // Mulberry32.
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  const chance = (share: number) => next() < share;
  return {
    below,
    chance,
    pick: (choices) => choices[below(choices.length)],
    some: (choices, share: number) => choices.filter(() => chance(share)),
    /** A text that no other leaf has, so that it can be found wherever it ends up. */
    marker: () => `<${(markers += 1)}>`,
  };
}

export function markersIn(json: unknown): Set<string> {
  return new Set(JSON.stringify(json)?.match(/<\d+>/g));
}
