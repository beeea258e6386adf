/** The absolute value. */
export const abs = (n: bigint): bigint => (n < 0n ? -n : n)

/** The number of bits in |n|, which is 0 for zero. */
export const bitLength = (n: bigint): number => {
  const rounded = Math.abs(Number(n))
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded)
  if (rounded < 2 ** 53) return 64 - Math.clz32(rounded / 2 ** 32)
  const hex = abs(n).toString(16)
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16))
}

/** log₂|n| to float accuracy, also past the range of floats. It is −∞ for zero. */
export const log2Abs = (n: bigint): number => {
  const rounded = Math.abs(Number(n))
  if (rounded < Infinity) return Math.log2(rounded)
  const dropped = bitLength(n) - 64
  return dropped + Math.log2(Math.abs(Number(n >> BigInt(dropped))))
}
