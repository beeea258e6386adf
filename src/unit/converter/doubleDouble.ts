// The fast path of affine float conversion. It works in pairs of floats, and answers only when an error bound
// shows which float is nearest to the exact result.
import { toRational } from '../../number/decimal/convert'
import { add, neg, type Rational, reduced } from '../../number/fraction'
import { gcd } from '../../number/gcd'
import { exactly } from '../../number/interval/conversion'
import { productError } from '../../number/productError'
import { toNumber } from '../../number/Rational'
import * as M from '../magnitude'
import type { Affine } from './affine'
import { evaluate, isRational } from './real'

// The hot functions keep their constants inside: a bundler turns those of a module into variables, which cost loads.
const DECADES = 140

const split = (x: Rational): readonly [high: number, low: number] => {
  const high = toNumber(x)
  return [high, Number.isFinite(high) ? toNumber(add(x, neg(exactly(high)))) : 0]
}

// For each k, on first use: 10ᵏ as a pair, and 10⁻ᵏ.
const tens = /* @__PURE__ */ new Float64Array(3 * (2 * DECADES + 1))
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

const fillTens = (at: number): void => {
  for (const i of [at - 3, at]) {
    const [high, low] = split(M.pow(M.make(reduced(10n, 1n)), i / 3 - DECADES).rational)
    tens.set([high, low, 1 / high], i)
  }
}

/**
 * The distance from `x` to the nearest decimal of 15 digits, within 2⁻⁹⁹·|x| if that decimal rounds to `x`.
 * Scaled to below 10¹⁵, `x` is then within 0.23 of the decimal's whole significand, which rounding finds.
 */
const toShortDecimal = (x: number, size: number): number => {
  bits.setFloat64(0, size)
  const decade = (((bits.getUint32(0) >>> 20) - 1023) * 315653) >> 20
  let at = 3 * (DECADES + 14 - decade)
  if (tens[at] === 0 || tens[at - 3] === 0) fillTens(at)
  if (size * tens[at] >= 1e15) at -= 3
  const scaled = x * tens[at]
  // Adding this and taking it away rounds to a whole number.
  const ROUNDER = 3 * 2 ** 51
  const whole = scaled + ROUNDER - ROUNDER
  return (whole - scaled - productError(x, tens[at], scaled) - x * tens[at + 1]) * tens[at + 2]
}

/** A term to 45 digits. */
const approximate = (term: M.Magnitude): Rational | undefined => {
  const value = evaluate([{ _tag: 'Scale', factor: term }], M.one.rational, 50)
  if (typeof value === 'number') return undefined
  if (isRational(value)) return value
  const midpoint = toRational(value.midpoint)
  return midpoint._tag === 'Right' ? midpoint.right : undefined
}

/** Among numbers of this size, no product here overflows or loses bits to underflow. */
const isModerate = (x: number): boolean => Math.abs(x) > 1e-120 && Math.abs(x) < 1e120

/** `scale·x + offset` for the exact reading of `x`, rounded once. It calls `exact` where it cannot be sure. */
export const fastAffine = (
  { scale, offsets }: Affine,
  exact: (x: number) => number,
): ((x: number) => number) => {
  const a = approximate(scale)
  const b = offsets.length === 0 ? reduced(0n, 1n) : approximate(offsets[0])
  if (a === undefined || b === undefined || offsets.length > 1) return exact
  const [aHigh, aLow] = split(a)
  const [bHigh, bLow] = split(b)
  if (!isModerate(aHigh) || (offsets.length > 0 && !isModerate(bHigh))) return exact
  const isFraction = [scale, ...offsets].every(({ pi }) => pi === 0)
  const denominator = isFraction
    ? Number((a.denominator / gcd(a.denominator, b.denominator)) * b.denominator)
    : Infinity
  const bSize = Math.abs(bHigh)
  const atExtreme = (x: number): number => {
    if (x === 0 && offsets.length === 0) return x * aHigh
    return x === 0 && isFraction ? bHigh : exact(x)
  }

  return (x) => {
    if (!isModerate(x)) return atExtreme(x)
    const DOUBT = 2 ** -30
    // The errors of the reading (under 2⁻⁹⁹), the coefficients and the low sums (under 2⁻¹⁰⁰) stay far below this.
    const ERROR = 2 ** -95
    const size = Math.abs(x)
    const gap = toShortDecimal(x, size)
    const isShort = x + gap * (1 + DOUBT) === x
    if (!isShort && x + gap * (1 - DOUBT) === x) return exact(x)

    const product = aHigh * x
    const high = product + bHigh
    const part = high - product
    const sumError = product - (high - part) + (bHigh - part)
    const low = sumError + productError(aHigh, x, product) + (aLow * x + bLow + (isShort ? aHigh * gap : 0))
    const bound = (Math.abs(product) + bSize) * ERROR
    const above = high + (low + bound)
    const below = high + (low - bound)
    if (above === below) return above

    // A binary x, the integers and the point halfway between two floats are all multiples of a power of two above
    // `grain`. The result is then on that point or `grain / denominator` from it; on it, their mean rounds to even.
    const grain = Math.min(size * 2 ** -54, Math.abs(above) * 2 ** -56, 1)
    return !isShort && 4 * bound * denominator < grain ? (above + below) / 2 : exact(x)
  }
}
