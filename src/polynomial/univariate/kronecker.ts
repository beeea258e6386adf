// Kronecker substitution: at x = 2^width a polynomial is one integer, with its coefficients as digits.
import { bitLength } from '../../number/bits'

type Integers = ReadonlyArray<bigint>

// Half of what a bigint can hold.
const MAX_PACKED_BITS = 2 ** 29

/** The number of bits in the largest coefficient. */
export const heightBits = (a: Integers): number => {
  let [least, most] = [0n, 0n]
  for (const c of a) {
    if (c > most) most = c
    else if (c < least) least = c
  }
  return bitLength(most > -least ? most : least)
}

const pack = (a: Integers, width: number): bigint => {
  let level = a
  for (let shift = BigInt(width); level.length > 1; shift *= 2n) {
    const next: bigint[] = []
    for (let i = 0; i + 1 < level.length; i += 2) next.push(level[i] + (level[i + 1] << shift))
    if (level.length % 2 === 1) next.push(level[level.length - 1])
    level = next
  }
  return level[0]
}

// Digits have either sign, and the last takes whatever is left.
const unpack = (packed: bigint, length: number, width: number): bigint[] => {
  const digits = new Array<bigint>(length)
  digits[0] = packed
  for (let step = 2 ** Math.ceil(Math.log2(length)) / 2; step >= 1; step /= 2) {
    const bits = step * width
    const shift = BigInt(bits)
    for (let i = 0; i + step < length; i += 2 * step) {
      const both = digits[i]
      const low = (digits[i] = BigInt.asIntN(bits, both))
      digits[i + step] = low < 0n ? (both >> shift) + 1n : both >> shift
    }
  }
  return digits
}

const productWidth = (a: Integers, b: Integers): number =>
  heightBits(a) + heightBits(b) + Math.ceil(Math.log2(Math.min(a.length, b.length))) + 1

// The values at ±2^half are half as long as one at 2^width, and two such products cost less than one long one.
// Their sum holds the even terms of the product, and their difference the odd ones.
const multiplyAtTwoPoints = (a: Integers, b: Integers, width: number): bigint[] => {
  const half = Math.ceil(width / 2)
  const valuesOf = (p: Integers): readonly [bigint, bigint] => {
    const [even, odd] = [0, 1].map((parity) =>
      pack(
        p.filter((_, i) => i % 2 === parity),
        2 * half,
      ),
    )
    const shifted = odd << BigInt(half)
    return [even + shifted, even - shifted]
  }
  const left = valuesOf(a)
  const right = a === b ? left : valuesOf(b)
  const [plus, minus] = [left[0] * right[0], left[1] * right[1]]
  const product = new Array<bigint>(a.length + b.length - 1)
  unpack((plus + minus) >> 1n, (product.length + 1) >> 1, 2 * half).forEach((c, i) => (product[2 * i] = c))
  unpack((plus - minus) >> BigInt(half + 1), product.length >> 1, 2 * half).forEach(
    (c, i) => (product[2 * i + 1] = c),
  )
  return product
}

/** The product of two lists that are not empty, in the time of one long integer product. */
export const multiplyIntegers = (a: Integers, b: Integers): bigint[] => {
  if (a.length < b.length) return multiplyIntegers(b, a)
  if (b.length === 1) return a.map((c) => c * b[0])
  const [length, width] = [a.length + b.length - 1, productWidth(a, b)]
  if (length * width > MAX_PACKED_BITS) {
    const half = a.length >> 1
    const [low, high] = [multiplyIntegers(a.slice(0, half), b), multiplyIntegers(a.slice(half), b)]
    return Array.from({ length }, (_, i) => (low[i] ?? 0n) + (high[i - half] ?? 0n))
  }
  return multiplyAtTwoPoints(a, b, width)
}

/**
 * The quotient of polynomials that are not zero, by one long integer division. It is `'indivisible'` with
 * proof, and `'undecided'` where a quotient would have far larger coefficients than is usual.
 */
export const quotientOfIntegers = (a: Integers, b: Integers): bigint[] | 'indivisible' | 'undecided' => {
  if (a.length < b.length) return 'indivisible'
  const width = Math.max(heightBits(a), heightBits(b)) + Math.ceil(Math.log2(a.length)) + 8
  if (a.length * width > MAX_PACKED_BITS) return 'undecided'
  const [dividend, divisor] = [pack(a, width), pack(b, width)]
  const packed = dividend / divisor
  if (packed * divisor !== dividend) return 'indivisible'
  const quotient = unpack(packed, a.length - b.length + 1, width)
  // If no digit of the product can carry, equal integers are equal polynomials.
  return productWidth(quotient, b) <= width ? quotient : 'undecided'
}
