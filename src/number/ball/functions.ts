// Elementary functions of balls, on the correctly rounded ones of decimals.
import * as E from '#fp/Either'
import { type DivisionByZero, divisionByZero, type LimitExceeded } from '../../algebra/errors'
import type { Context } from '../decimal/context'
import { pow as power } from '../decimal/power'
import * as D from '../decimal/value'
import type { BigFloat } from '../decimal/value'
import { type Ball, ends, holdsZero, isPoint, settle, spanning, unchecked, working } from './model'

type Rounded<Failure> = (context: Context, x: BigFloat) => E.Either<Failure, BigFloat>

const atMidpoint = <Failure>(f: Rounded<Failure>, digits: number, a: Ball): E.Either<Failure, Ball> =>
  E.map((value: BigFloat) => settle(digits, value, a.radius))(f(working(digits), a.midpoint))

/** The values of a function that is least at `from` and greatest at `to`. */
const between = <Failure>(
  f: Rounded<Failure>,
  digits: number,
  from: BigFloat,
  to: BigFloat,
): E.Either<Failure, Ball> =>
  E.flatMap(f({ digits: digits + 2, rounding: 'floor' }, from), (lower) =>
    E.map((upper: BigFloat) => spanning(digits, lower, upper))(
      f({ digits: digits + 2, rounding: 'ceiling' }, to),
    ),
  )

/** The image of a ball under a rising function. */
export const rising = <Failure>(f: Rounded<Failure>, digits: number, a: Ball): E.Either<Failure, Ball> =>
  isPoint(a) ? atMidpoint(f, digits, a) : between(f, digits, ...ends(digits, a))

/** The image of a ball under a function whose values and slopes all lie between −1 and 1. */
export const wave = <Failure>(f: Rounded<Failure>, digits: number, a: Ball): E.Either<Failure, Ball> =>
  D.compare(a.radius, D.one) >= 0 ? E.right(unchecked(D.zero, D.one)) : atMidpoint(f, digits, a)

/** The k-th powers of the members. */
export const pow = (digits: number, a: Ball, k: bigint): E.Either<DivisionByZero | LimitExceeded, Ball> => {
  const f: Rounded<DivisionByZero | LimitExceeded> = (context, x) => power(context, x, k)
  if (k < 0n && holdsZero(a)) return E.left(divisionByZero)
  if (isPoint(a)) return atMidpoint(f, digits, a)
  const isEven = k % 2n === 0n
  const [lower, upper] = ends(digits, isEven ? unchecked(D.abs(a.midpoint), a.radius) : a)
  if (k < 0n) return between(f, digits, upper, lower)
  return between(f, digits, isEven && holdsZero(a) ? D.zero : lower, upper)
}
