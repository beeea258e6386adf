// The true value of a conversion: exact while it stays rational, and enclosed from then on.
import * as E from '#fp/Either'
import * as Ball from '../../number/Ball'
import * as ball from '../../number/ball/arithmetic'
import { ends, holdsZero, unchecked } from '../../number/ball/model'
import { fromInteger } from '../../number/decimal/convert'
import { MAX_FUNCTION_DIGITS } from '../../number/decimal/functions'
import { round } from '../../number/decimal/round'
import * as D from '../../number/decimal/value'
import * as Q from '../../number/fraction'
import type { Magnitude } from '../magnitude'
import type { Base, ExactStep } from './model'
import { exactLog, exactPower } from './powers'

/** A fraction, a ball about the value, or a float that is ±Infinity for a limit and NaN for no value. */
export type Real = Q.Rational | Ball.Ball | number

type Finite = Exclude<Real, number>

/** Whether the value is known exactly. */
export const isRational = (x: Real): x is Q.Rational => typeof x !== 'number' && 'numerator' in x

const whole = (n: bigint): Ball.Ball => Ball.fromBigFloat(fromInteger(n))

/** A ball that holds a value. */
const toBall = (digits: number, x: Finite): Ball.Ball =>
  isRational(x) ? ball.div(digits, whole(x.numerator), whole(x.denominator)) : x

// For operations whose arguments are known to be in their domain, at a precision within their limit.
const sure = (result: E.Either<unknown, Ball.Ball>): Ball.Ball => (result as E.Right<Ball.Ball>).right

const valueOf = (digits: number, { rational, pi }: Magnitude): Finite =>
  pi === 0
    ? rational
    : ball.mul(digits, toBall(digits, rational), sure(Ball.pow({ digits })(pi)(sure(Ball.pi({ digits })))))

const lnOf = (digits: number, base: Base): Ball.Ball => {
  if (base === 'e') return whole(1n)
  // With as many more digits as the base has, one that lies near 1 stays apart from it.
  return sure(Ball.ln({ digits })(toBall(digits + String(base.denominator).length, base)))
}

const rises = (base: Base): boolean => base === 'e' || base.numerator > base.denominator

const isZero = (x: Finite): boolean =>
  isRational(x) ? x.numerator === 0n : x.midpoint.digits + x.radius.digits === 0

const logarithm = (digits: number, base: Base, x: Real): Real => {
  const direction = rises(base) ? 1 : -1
  if (typeof x === 'number') return direction * Math.log(x)
  if (isZero(x)) return direction * -Infinity
  const exact = isRational(x) && exactLog(base, x)
  if (exact) return exact
  const ln = Ball.ln({ digits })(toBall(digits, x))
  return E.isLeft(ln) ? NaN : ball.div(digits, ln.right, lnOf(digits, base))
}

const HUGE = /* @__PURE__ */ D.make(1n, 14)

const exponential = (digits: number, base: Base, x: Real): Real => {
  if (typeof x === 'number') return (rises(base) ? x : -x) < 0 ? Q.reduced(0n, 1n) : Math.abs(x)
  const exact = isRational(x) && exactPower(base, x)
  if (exact) return exact
  const power = ball.mul(digits, toBall(digits, x), lnOf(digits, base))
  const [lower, upper] = ends(digits, power)
  if (D.compare(lower, HUGE) > 0) return Infinity
  if (D.compare(upper, D.neg(HUGE)) < 0) return unchecked(D.zero, D.make(1n, -1e13))
  return E.getOrElseW(() => NaN)(Ball.exp({ digits })(power))
}

const advance = (digits: number, x: Real, step: ExactStep): Real => {
  if (step._tag === 'Log') return logarithm(digits, step.base, x)
  if (step._tag === 'Exp') return exponential(digits, step.base, x)
  const scales = step._tag === 'Scale'
  if (typeof x === 'number') return scales && step.factor.rational.numerator < 0n ? -x : x
  if (scales && isZero(x)) return x
  const y = valueOf(digits, scales ? step.factor : step.offset)
  if (isRational(x) && isRational(y)) return scales ? Q.mul(x, y) : Q.add(x, y)
  return (scales ? ball.mul : ball.add)(digits, toBall(digits, x), toBall(digits, y))
}

/** Runs steps on a value, with `digits` digits wherever they are not exact. */
export const evaluate = (steps: ReadonlyArray<ExactStep>, x: Real, digits: number): Real => {
  const bounded = Math.min(digits, MAX_FUNCTION_DIGITS)
  let y = x
  let overflowed = false
  for (const step of steps) {
    // A value that only passed for infinite has a finite logarithm, which is lost.
    if (overflowed && step._tag === 'Log') return NaN
    const next = advance(bounded, y, step)
    overflowed ||= step._tag === 'Exp' && typeof y !== 'number' && next === Infinity
    y = next
  }
  return y
}

const EXTRA_DIGITS = [10, 40, 160, 800]

/**
 * The value of steps, refined until `isSettled` accepts the ends of its ball. One that 800 more digits
 * cannot part from a boundary is taken to lie on it, as 4^½ does on 2.
 */
export const refine = (
  steps: ReadonlyArray<ExactStep>,
  x: Real,
  digits: number,
  isSettled: (lower: D.BigFloat, upper: D.BigFloat) => boolean,
): Q.Rational | D.BigFloat | number => {
  let y: Real = NaN
  for (const extra of EXTRA_DIGITS) {
    y = evaluate(steps, x, digits + extra)
    if (isRational(y)) return y
    if (typeof y !== 'number' && isSettled(...ends(digits + extra, y))) return y.midpoint
  }
  if (typeof y === 'number' || isRational(y)) return y
  return holdsZero(y) ? D.zero : round({ digits: digits + 400, rounding: 'half-even' }, y.midpoint)
}
