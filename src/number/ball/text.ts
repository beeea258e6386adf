import * as E from '#fp/Either'
import { type LimitExceeded, type ParseError, parseError } from '../../algebra/errors'
import { add, mul, sub } from '../decimal/arithmetic'
import { roundAt } from '../decimal/round'
import * as decimal from '../decimal/text'
import { abs, type BigFloat, top } from '../decimal/value'
import { tidy } from '../decimalText'
import { splitPlusMinus } from '../plusMinus'
import { type Ball, checkRange, isPoint, unchecked, UP } from './model'

type Read<A> = E.Either<ParseError | LimitExceeded, A>

const EXPECTED = 'a ball such as 1.5 or 1.5 ± 0.01'

/** Every digit of the midpoint and the radius. */
export const show = (a: Ball): string => `${decimal.show(a.midpoint)} ± ${decimal.show(a.radius)}`

/**
 * Prints a radius of at most two digits, and the midpoint to the same place. The printed range always
 * contains the ball.
 *
 * @example
 * assert.deepStrictEqual(pipe(Ball.parse('3.14159 ± 0.0123'), E.map(Ball.format)), E.right('3.142 ± 0.013'))
 */
export const format = (a: Ball): string => {
  if (isPoint(a)) return show(a)
  const midpoint = roundAt('half-even', top(a.radius) - 2, a.midpoint)
  const shift = abs(sub(UP, midpoint, a.midpoint))
  return show(unchecked(midpoint, add({ digits: 2, rounding: 'up' }, a.radius, shift)))
}

const times = (a: BigFloat, b: BigFloat): BigFloat => mul({ ...UP, digits: a.digits + b.digits }, a, b)

const readRadius = (text: string, midpoint: BigFloat): Read<BigFloat> =>
  text.endsWith('%')
    ? E.map((percent: BigFloat) => times({ ...percent, exponent: percent.exponent - 2 }, abs(midpoint)))(
        decimal.parse(text.slice(0, -1)),
      )
    : decimal.parse(text)

const read = (text: string): Read<Ball> => {
  const parts = splitPlusMinus(text)
  if (parts === undefined) return E.left(parseError(text, EXPECTED))
  return E.flatMap(decimal.parse(parts.scale), (scale) =>
    E.flatMap(decimal.parse(parts.middle), (midpoint) =>
      E.flatMap(readRadius(parts.radius, midpoint), (radius) =>
        checkRange(unchecked(times(midpoint, scale), times(radius, scale))),
      ),
    ),
  )
}

/**
 * Reads `1.5`, `1.5 ± 0.01`, `1.5 +/- 0.01`, `300 ± 1%` or `(7.0 ± 0.2)e-3`, exactly.
 *
 * @example
 * assert.deepStrictEqual(pipe(Ball.parse('300 ± 1%'), E.map(Ball.Show.show)), E.right('300 ± 3'))
 */
export const parse = (text: string): E.Either<ParseError | LimitExceeded, Ball> => {
  const result = read(tidy(text))
  return E.isLeft(result) && result.left._tag === 'ParseError' ? E.left(parseError(text, EXPECTED)) : result
}
