import { bitLength, log2Abs } from './bits'

/** The floor of the `k`-th root of `n ≥ 0`, by Newton's method from the root of the leading half. */
export const floorRoot = (n: bigint, k: bigint): bigint => {
  if (n < 2n || k === 1n) return n
  const rootBits = bitLength(n) / Number(k)
  if (rootBits <= 1) return 1n
  const half = BigInt(Math.floor(rootBits / 2))
  // Either guess is at least the root, and from there the iteration falls until it is reached.
  let root =
    rootBits <= 40
      ? BigInt(Math.ceil(2 ** (log2Abs(n) / Number(k)) * (1 + 1e-12)))
      : (floorRoot(n >> (half * k), k) + 1n) << half
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k
    if (next >= root) return root
    root = next
  }
}
