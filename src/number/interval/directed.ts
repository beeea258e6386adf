// Float operations rounded down or up. Each rounds to nearest, finds out exactly on which side the true
// result lies, and steps to the neighbour if it must. An infinite operand stands for a limit.
import { productError } from '../productError'
import { nextDown, nextUp } from './bounds'

const LARGE = 2 ** 500
const SMALL = 2 ** -900
const SCALE = 2 ** 200

/** A number with the sign of `a·b − c`, for finite arguments. */
const excess = (a: number, b: number, c: number): number => {
  const product = a * b
  if (product !== c) return product - c
  if (Math.abs(a) > LARGE || Math.abs(b) > LARGE || Math.abs(c) < SMALL) return rescaledExcess(a, b, c)
  return productError(a, b, product)
}

// Moves by exact powers of two toward the range in which Dekker's product neither overflows nor underflows.
const rescaledExcess = (a: number, b: number, c: number): number => {
  if (a === 0 || b === 0) return 0
  if (Math.abs(a) < Math.abs(b)) return rescaledExcess(b, a, c)
  return Math.abs(a) > LARGE ? excess(a / SCALE, b, c / SCALE) : excess(a, b * SCALE, c * SCALE)
}

/** `a + b`, rounded down. */
export const addDown = (a: number, b: number): number => {
  const sum = a + b
  // Taking away the larger term is exact, and rounding cannot make the other test true by mistake.
  return sum - a > b || sum - b > a ? nextDown(sum) : sum
}

/** `a + b`, rounded up. */
export const addUp = (a: number, b: number): number => {
  const sum = a + b
  return sum - a < b || sum - b < a ? nextUp(sum) : sum
}

/** `a·b`, rounded down. Zero times infinity is zero. */
export const mulDown = (a: number, b: number): number => {
  if (a === 0 || b === 0) return 0
  const product = a * b
  if (!Number.isFinite(product)) return Math.min(product, Number.MAX_VALUE)
  return excess(a, b, product) < 0 ? nextDown(product) : product
}

/** `a·b`, rounded up. */
export const mulUp = (a: number, b: number): number => -mulDown(-a, b)

/** `a / b` for `b ≥ +0`, rounded down. At most one of them may be infinite. */
export const divDown = (a: number, b: number): number => {
  if (a === 0 || b === Infinity) return 0
  const quotient = a / b
  if (!Number.isFinite(quotient)) return Math.min(quotient, Number.MAX_VALUE)
  return excess(quotient, b, a) > 0 ? nextDown(quotient) : quotient
}

/** `a / b` for `b ≥ +0`, rounded up. */
export const divUp = (a: number, b: number): number => -divDown(-a, b)

/** The square root of a finite `x ≥ 0`, rounded down. */
export const sqrtDown = (x: number): number => {
  const root = Math.sqrt(x)
  return excess(root, root, x) > 0 ? nextDown(root) : root
}

/** The square root of `x ≥ 0`, rounded up. */
export const sqrtUp = (x: number): number => {
  const root = Math.sqrt(x)
  return x < Infinity && excess(root, root, x) < 0 ? nextUp(root) : root
}
