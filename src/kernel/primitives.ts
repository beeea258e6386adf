/**
 * The inner loops. Each exists in WebAssembly SIMD and in plain TypeScript, and both add in the same
 * order, so results do not depend on which one runs. Vectors and matrices are positions in one heap.
 */
export interface Primitives {
  /** Σ xᵢ·yᵢ. */
  readonly dot: (x: number, y: number, length: number) => number
  /** y += factor·x. */
  readonly addMultiple: (y: number, x: number, factor: number, length: number) => void
  /** (x, y) = (cosine·x + sine·y, cosine·y − sine·x). */
  readonly rotate: (x: number, y: number, cosine: number, sine: number, length: number) => void
  /** y += factor·(v·y)·v, for `count` vectors y that lie `stride` apart. */
  readonly reflect: (
    y: number,
    stride: number,
    count: number,
    v: number,
    factor: number,
    length: number,
  ) => void
  /** x /= divisor. */
  readonly divide: (x: number, divisor: number, length: number) => void
  /** Writes factor times the transpose of a `rows`×`columns` matrix, with 0 for −0. */
  readonly transpose: (
    to: number,
    toStride: number,
    from: number,
    fromStride: number,
    rows: number,
    columns: number,
    factor: number,
  ) => void
  /** Exchanges two vectors. */
  readonly swap: (x: number, y: number, length: number) => void
  /** max |xᵢ|, or NaN if one is not finite. */
  readonly largest: (x: number, length: number) => number
  /** yᵢ = max(yᵢ, |factor·xᵢ|). */
  readonly raise: (y: number, x: number, factor: number, length: number) => void
  /** yᵢ *= factor·xᵢ. Gives Σ |yᵢ|. */
  readonly scale: (y: number, x: number, factor: number, length: number) => number
  /** Replaces each integer by its residue nearest zero. */
  readonly reduce: (x: number, length: number, modulus: number) => void
  /** y += (high·2¹⁶ + low)·x, reduced. The split keeps products exact for a wide modulus. */
  readonly addMultipleModulo: (
    y: number,
    x: number,
    high: number,
    low: number,
    length: number,
    modulus: number,
  ) => void
  /**
   * y = base·y + M·x on 16-bit lanes. A row of M takes `stride` doubles; x alternates sixteen low limbs
   * with their high ones, which weigh 4096.
   */
  readonly addShortProduct: (
    y: number,
    base: number,
    m: number,
    x: number,
    rows: number,
    stride: number,
  ) => void
  /** C += sign·A·B, with `(columns + 7)·depth` doubles of scratch. */
  readonly multiplyBlock: (
    c: number,
    cStride: number,
    a: number,
    aStride: number,
    b: number,
    bStride: number,
    rows: number,
    columns: number,
    depth: number,
    sign: number,
    scratch: number,
  ) => void
}

// Adding this and taking it away rounds to the nearest integer, far faster than Math.round.
const ROUNDER = 1.5 * 2 ** 52

/** The integer nearest `x`, for |x| < 2⁵¹. */
export const nearest = (x: number): number => x + ROUNDER - ROUNDER

/** The residue of an integer that lies nearest zero. */
export const residue = (x: number, modulus: number): number => x - modulus * nearest(x / modulus)

/** The primitives in plain TypeScript. */
export const plainPrimitives = (heap: Float64Array): Primitives => ({
  dot: (x, y, length) => {
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, i = 0
    for (; i + 4 <= length; i += 4) {
      s0 += heap[x + i] * heap[y + i]
      s1 += heap[x + i + 1] * heap[y + i + 1]
      s2 += heap[x + i + 2] * heap[y + i + 2]
      s3 += heap[x + i + 3] * heap[y + i + 3]
    }
    let sum = s0 + s2 + (s1 + s3)
    for (; i < length; i++) sum += heap[x + i] * heap[y + i]
    return sum
  },
  addMultiple: (y, x, factor, length) => {
    for (let i = 0; i < length; i++) heap[y + i] += factor * heap[x + i]
  },
  rotate: (x, y, cosine, sine, length) => {
    for (let i = 0; i < length; i++) {
      const held = heap[x + i]
      heap[x + i] = cosine * held + sine * heap[y + i]
      heap[y + i] = cosine * heap[y + i] - sine * held
    }
  },
  reflect: (y, stride, count, v, factor, length) => {
    for (; count > 0; count--, y += stride) {
      // prettier-ignore
      let even = 0, odd = 0, i = 0
      for (; i + 2 <= length; i += 2) {
        even += heap[v + i] * heap[y + i]
        odd += heap[v + i + 1] * heap[y + i + 1]
      }
      const weight = factor * (i < length ? even + odd + heap[v + i] * heap[y + i] : even + odd)
      for (i = 0; i < length; i++) heap[y + i] += weight * heap[v + i]
    }
  },
  divide: (x, divisor, length) => {
    for (let i = 0; i < length; i++) heap[x + i] /= divisor
  },
  transpose: (to, toStride, from, fromStride, rows, columns, factor) => {
    for (let j = 0; j < columns; j++)
      for (let i = 0; i < rows; i++)
        heap[to + j * toStride + i] = factor * heap[from + i * fromStride + j] + 0
  },
  swap: (x, y, length) => {
    for (let i = 0; i < length; i++) {
      const held = heap[x + i]
      heap[x + i] = heap[y + i]
      heap[y + i] = held
    }
  },
  largest: (x, length) => {
    let top = 0
    for (let i = 0; i < length; i++) top = Math.max(top, Math.abs(heap[x + i]))
    return top < Infinity ? top : NaN
  },
  raise: (y, x, factor, length) => {
    for (let i = 0; i < length; i++) heap[y + i] = Math.max(heap[y + i], Math.abs(factor * heap[x + i]))
  },
  scale: (y, x, factor, length) => {
    const sums = [0, 0, 0]
    for (let i = 0; i < length; i++)
      sums[i < (length & ~1) ? i & 1 : 2] += Math.abs((heap[y + i] *= factor * heap[x + i]))
    return sums[0] + sums[1] + sums[2]
  },
  reduce: (x, length, modulus) => {
    for (let i = 0; i < length; i++) heap[x + i] = residue(heap[x + i], modulus)
  },
  addMultipleModulo: (y, x, high, low, length, modulus) => {
    for (let i = 0; i < length; i++) {
      const upper = high === 0 ? 0 : 65536 * residue(high * heap[x + i], modulus)
      heap[y + i] = residue(heap[y + i] + low * heap[x + i] + upper, modulus)
    }
  },
  addShortProduct: (y, base, m, x, rows, stride) => {
    const lanes = new Int16Array(heap.buffer)
    for (let i = 0; i < rows; i++) {
      let sum = base * heap[y + i]
      for (let j = 0, row = 4 * (m + i * stride); j < 4 * stride; j++) {
        const lane = 4 * x + j + (j & -16)
        sum += lanes[row + j] * (lanes[lane] + 4096 * lanes[lane + 16])
      }
      heap[y + i] = sum
    }
  },
  multiplyBlock: (c, cStride, a, aStride, b, bStride, rows, columns, depth, sign, scratch) => {
    for (let i = 0; i < rows; i++) {
      heap.fill(0, scratch, scratch + columns)
      for (let k = 0; k < depth; k++) {
        const factor = sign * heap[a + i * aStride + k]
        const row = b + k * bStride
        for (let j = 0; j < columns; j++) heap[scratch + j] += factor * heap[row + j]
      }
      for (let j = 0; j < columns; j++) heap[c + i * cStride + j] += heap[scratch + j]
    }
  },
})
