import * as E from '#fp/Either'
import { type NotRepresentable, notAnInteger } from '../../algebra/errors'
import * as BigFloat from '../../number/BigFloat'
import * as Rational from '../../number/Rational'
import type { Dimension } from '../../unit/model/algebra'
import { orThrow } from './convert'
import { fromExact, isFloat, toExact } from './exact'
import { make, type Quantity } from './quantity'
import type { Real } from './types'

type Fraction = Rational.Rational
type Rounded<A> = <D extends Dimension>(
  q: Quantity<A, D>,
) => E.Either<BigFloat.SettingsError | NotRepresentable, Quantity<A, D>>
type Whole = <A>(F: Real<A>) => <D extends Dimension>(q: Quantity<A, D>) => Quantity<A, D>

const rounding =
  <A>(F: Real<A>, round: (x: Fraction) => E.Either<BigFloat.SettingsError, Fraction>): Rounded<A> =>
  (q) =>
    isFloat(F) && !Number.isFinite(q.value)
      ? E.right(q)
      : E.flatMap(E.flatMap(toExact(F, q.value), round), (x) => E.right(make(fromExact(F, x), q.unit)))

/**
 * Rounds the number to significant digits. The default mode is `half-even`.
 *
 * @example
 * const rounded = pipe(Quantity.make(0.00012345, Units.metre), Quantity.roundToDigits(Float64.Field)(3))
 * assert.deepStrictEqual(rounded, E.right(Quantity.make(0.000123, Units.metre)))
 */
export const roundToDigits =
  <A>(F: Real<A>) =>
  (digits: number, mode: BigFloat.RoundingMode = 'half-even'): Rounded<A> =>
    rounding(F, (x) => E.flatMap(BigFloat.fromRational({ digits, rounding: mode })(x), BigFloat.toRational))

/** Rounds the number to places after the point: −2 for hundreds. A float counts as it prints, so 2.675 is a tie. */
export const roundToPlaces =
  <A>(F: Real<A>) =>
  (places: number, mode: BigFloat.RoundingMode = 'half-even'): Rounded<A> =>
    rounding(F, (x) => {
      if (!Number.isSafeInteger(places)) return E.left(notAnInteger('The number of places', places))
      // With digits to spare, `05up` keeps all that a second rounding needs to know.
      const digits = Math.max(1, Math.ceil(Rational.Field.log2Abs(x) * Math.log10(2)) + places + 3)
      const decimal = BigFloat.fromRational({ digits, rounding: '05up' })(x)
      return E.flatMap(E.flatMap(decimal, BigFloat.roundToPlaces(places, mode)), BigFloat.toRational)
    })

const whole =
  (round: (x: Fraction) => bigint): Whole =>
  (F) =>
  (q) =>
    orThrow(rounding(F, (x) => E.right(Rational.fromInteger(round(x))))(q))

/** Rounds down to a whole number of its unit. */
export const floor: Whole = /* @__PURE__ */ whole((x) => Rational.floor(x))

/** Rounds up to a whole number of its unit. */
export const ceil: Whole = /* @__PURE__ */ whole((x) => Rational.ceil(x))

/** Rounds to the nearest whole number of its unit, with ties to even. */
export const round: Whole = /* @__PURE__ */ whole((x) => Rational.round(x))
