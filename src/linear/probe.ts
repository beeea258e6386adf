/** Probe entries are about 2 to this power in size. */
export const PROBE_BITS = 14

/** Entry `i` of a fixed vector of integers that has no structure in common with real matrices. */
export const probeEntry = (i: number): number => {
  const spread = Math.imul(i + 1, 0x9e3779b1)
  const hash = Math.imul(spread ^ (spread >>> 15), 0x2c1b3c6d) >> (32 - PROBE_BITS)
  return hash + (hash < 0 ? -1 : 1) * 2 ** (PROBE_BITS - 1)
}
