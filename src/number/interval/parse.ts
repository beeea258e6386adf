import * as E from '#fp/Either'
import { type LimitExceeded, type ParseError, parseError } from '../../algebra/errors'
import { abs } from '../bits'
import { type Decimal, parseDecimal, tidy } from '../decimalText'
import { type InvalidBounds, invalidBounds } from '../errors'
import { type Rational, reduced } from '../fraction'
import { splitPlusMinus } from '../plusMinus'
import { type Interval, unchecked } from './bounds'
import { fromRational } from './conversion'

type Read<A> = E.Either<ParseError | LimitExceeded | InvalidBounds, A>

const EXPECTED = 'an interval such as 0.1, [1, 2] or 100 ± 1'
const BRACKETS = /^\[([^,]*),([^,]*)\]$/

// Rounding does not need lowest terms, and the gcd of long numbers is slow.
const toFraction = ({ significand, exponent }: Decimal): Rational =>
  exponent < 0
    ? reduced(significand, 10n ** BigInt(-exponent))
    : reduced(significand * 10n ** BigInt(exponent), 1n)

const enclose = (x: Decimal): Interval => fromRational(toFraction(x))

const plus = (a: Decimal, b: Decimal): Decimal =>
  a.exponent < b.exponent
    ? plus(b, a)
    : {
        significand: a.significand * 10n ** BigInt(a.exponent - b.exponent) + b.significand,
        exponent: b.exponent,
      }

const minus = (a: Decimal, b: Decimal): Decimal => plus(a, { ...b, significand: -b.significand })

const times = (a: Decimal, b: Decimal): Decimal => ({
  significand: a.significand * b.significand,
  exponent: a.exponent + b.exponent,
})

/** The tightest interval that holds a decimal number. */
export const fromDecimal = (text: string): E.Either<ParseError | LimitExceeded, Interval> =>
  E.map(enclose)(parseDecimal(text))

/** A decimal, or ±Infinity. */
const readEnd = (text: string): Read<Decimal | number> =>
  /^[+-]?(?:inf|infinity|∞)$/i.test(text)
    ? E.right(text[0] === '-' ? -Infinity : Infinity)
    : parseDecimal(text)

const readBounds = (first: string, second: string): Read<Interval> =>
  E.flatMap(readEnd(first), (from) =>
    E.flatMap(readEnd(second), (to) => {
      const reversed = typeof from !== 'number' && typeof to !== 'number' && minus(to, from).significand < 0n
      if (reversed || from === Infinity || to === -Infinity) return E.left(invalidBounds(first, second))
      const lower = typeof from === 'number' ? from : enclose(from).lower
      return E.right(unchecked(lower, typeof to === 'number' ? to : enclose(to).upper))
    }),
  )

const readRadius = (text: string, middle: Decimal): Read<Decimal> => {
  if (!text.endsWith('%')) return parseDecimal(text)
  const hundredth = { significand: abs(middle.significand), exponent: middle.exponent - 2 }
  return E.map((percent: Decimal) => times(percent, hundredth))(parseDecimal(text.slice(0, -1)))
}

const readCentered = (text: string): Read<Interval> => {
  const parts = splitPlusMinus(text)
  if (parts === undefined) return E.left(parseError(text, EXPECTED))
  return E.flatMap(parseDecimal(parts.scale), (scale) =>
    E.flatMap(parseDecimal(parts.middle), (middle) =>
      E.map((radius: Decimal) => {
        const [from, to] = [minus, plus].map((step) => enclose(times(step(middle, radius), scale)))
        return unchecked(from.lower, to.upper)
      })(readRadius(parts.radius, middle)),
    ),
  )
}

/**
 * The tightest interval that holds what the text spells: `0.1`, `[1, 2]`, `[0, Infinity]`, `100 ± 1`,
 * `100 +/- 1`, `100 ± 1%` or `(7.0 ± 0.2)e-3`. Each number may have 1,000,000 digits and an exponent of
 * up to ±100,000.
 *
 * @example
 * assert.deepStrictEqual(Interval.parse('300 ± 1%'), Interval.make(297, 303))
 * assert.deepStrictEqual(Interval.parse('0.1'), Interval.make(0.09999999999999999, 0.1))
 */
export const parse = (text: string): E.Either<ParseError | LimitExceeded | InvalidBounds, Interval> => {
  const tidied = tidy(text)
  const ends = BRACKETS.exec(tidied)
  const result = ends === null ? readCentered(tidied) : readBounds(ends[1].trim(), ends[2].trim())
  return E.isLeft(result) && result.left._tag === 'ParseError' ? E.left(parseError(text, EXPECTED)) : result
}
