// As in `Math`, an argument out of the domain gives NaN, here in both parts.
import { type Dual, make } from './model'

type X = Dual<number>

// A constant adds nothing to the derivative, even where the slope is infinite.
const times = (slope: number, x: X): number => (x.derivative === 0 ? 0 : slope * x.derivative)

const result = (value: number, derivative: number): X => make(value, Number.isNaN(value) ? NaN : derivative)

const chain = (x: X, value: number, slope: number): X => result(value, times(slope, x))

// Dividing keeps a result whose slope alone, the reciprocal of `run`, would overflow.
const chainOver = (x: X, value: number, run: number): X =>
  result(value, x.derivative === 0 ? 0 : x.derivative / run)

// Factored, 1 − x² keeps its digits near ±1.
const oneMinusSquare = (x: number): number => (1 - x) * (1 + x)

/** The absolute value. At zero, the derivative is the one-sided one, as the variable grows. */
export const abs = (x: X): X => chain(x, Math.abs(x.value), Math.sign(x.value || x.derivative))

/** The square root. */
export const sqrt = (x: X): X => chainOver(x, Math.sqrt(x.value), 2 * Math.sqrt(Math.abs(x.value)))

/**
 * The exponential.
 *
 * @example
 * assert.deepStrictEqual(Dual.exp(Dual.make(0, 3)), Dual.make(1, 3))
 */
export const exp = (x: X): X => {
  const value = Math.exp(x.value)
  return chain(x, value, value)
}

/** The natural logarithm. */
export const ln = (x: X): X => chainOver(x, Math.log(x.value), Math.abs(x.value))

/**
 * Raises to a fixed or a varying power. A negative base needs a fixed whole exponent.
 *
 * @example
 * assert.deepStrictEqual(Dual.pow(3)(Dual.make(-2, 1)), Dual.make(-8, 12))
 */
export const pow =
  (exponent: number | X) =>
  (x: X): X => {
    const y = typeof exponent === 'number' ? make(exponent, 0) : exponent
    const value = x.value ** y.value
    const byBase = y.value === 0 ? 0 : y.value * x.value ** (y.value - 1)
    const byExponent = x.value === 0 && y.value > 0 ? 0 : value * Math.log(x.value)
    return result(value, times(byBase, x) + times(byExponent, y))
  }

/** The sine. */
export const sin = (x: X): X => chain(x, Math.sin(x.value), Math.cos(x.value))

/** The cosine. */
export const cos = (x: X): X => chain(x, Math.cos(x.value), -Math.sin(x.value))

/** The tangent. */
export const tan = (x: X): X => chainOver(x, Math.tan(x.value), Math.cos(x.value) ** 2)

/** The inverse sine. */
export const asin = (x: X): X => chainOver(x, Math.asin(x.value), Math.sqrt(oneMinusSquare(x.value)))

/** The inverse cosine. */
export const acos = (x: X): X => chainOver(x, Math.acos(x.value), -Math.sqrt(oneMinusSquare(x.value)))

/** The inverse tangent. */
export const atan = (x: X): X => chainOver(x, Math.atan(x.value), 1 + x.value ** 2)

/** The angle of the point (x, y). */
export const atan2 = (y: X, x: X): X => {
  const r = Math.hypot(x.value, y.value)
  return result(Math.atan2(y.value, x.value), times(x.value / r / r, y) - times(y.value / r / r, x))
}

/** The hyperbolic sine. */
export const sinh = (x: X): X => chain(x, Math.sinh(x.value), Math.cosh(x.value))

/** The hyperbolic cosine. */
export const cosh = (x: X): X => chain(x, Math.cosh(x.value), Math.sinh(x.value))

/** The hyperbolic tangent. */
export const tanh = (x: X): X => chain(x, Math.tanh(x.value), Math.cosh(x.value) ** -2)

/** The inverse hyperbolic sine. */
export const asinh = (x: X): X => chainOver(x, Math.asinh(x.value), Math.hypot(1, x.value))

/** The inverse hyperbolic cosine. */
export const acosh = (x: X): X =>
  chainOver(x, Math.acosh(x.value), Math.sqrt(x.value - 1) * Math.sqrt(x.value + 1))

/** The inverse hyperbolic tangent. */
export const atanh = (x: X): X => chainOver(x, Math.atanh(x.value), oneMinusSquare(x.value))
