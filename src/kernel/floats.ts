/** Unboxed floats. */
export type Floats = Float64Array | number[]

/** Up to this length a plain array is used: a typed one takes longer to allocate than a 4×4 product. */
export const SHORT_LENGTH = 64

/** Room for `length` floats, all to be written by the caller. */
export const allocateFloats = (length: number): Floats =>
  length > SHORT_LENGTH ? new Float64Array(length) : new Array<number>(length)

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** ⌊log₂|x|⌋: −∞ for zero, and NaN for a value that is not finite. */
export const exponentOf = (x: number): number => {
  bits.setFloat64(0, x, true)
  const biased = (bits.getUint32(4, true) >>> 20) & 0x7ff
  if (biased === 0) return x === 0 ? -Infinity : exponentOf(x * 2 ** 64) - 64
  return biased === 0x7ff ? NaN : biased - 1023
}

const powerOfTwo = (k: number): number => {
  bits.setUint32(0, 0, true)
  bits.setUint32(4, (k + 1023) << 20, true)
  return bits.getFloat64(0, true)
}

let powers: Float64Array | undefined

/** x·2ᵏ for any integer k, exact unless the result leaves the normal range. */
export const timesPowerOfTwo = (x: number, k: number): number => {
  if (powers === undefined) powers = Float64Array.from({ length: 2001 }, (_, i) => powerOfTwo(i - 1000))
  for (; k > 1000; k -= 1000) x *= powers[2000]
  for (; k < -1000; k += 1000) x *= powers[0]
  return x * powers[k + 1000]
}
