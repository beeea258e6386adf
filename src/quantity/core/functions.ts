// Trigonometry and logarithms, over floats.
import * as E from '#fp/Either'
import { type OutOfDomain, outOfDomain } from '../../algebra/errors'
import * as Float64 from '../../number/Float64'
import { normalize } from '../../number/fraction'
import * as Rational from '../../number/Rational'
import { readFloat } from '../../unit/converter/reading'
import { converter } from '../../unit/model/conversion'
import type { Angle, Dimensionless } from '../../unit/model/dimensions'
import { one } from '../../unit/model/product'
import { slope } from '../../unit/model/steps'
import type { Unit } from '../../unit/model/unit'
import { orThrow, valueIn } from './convert'
import { make, type Quantity } from './quantity'

type Turn = Quantity<number, Angle>
type Pure = Quantity<number, Dimensionless>

const toNumber = (q: Quantity<number>): number => orThrow(valueIn(Float64.Field, one, q))

/** The degrees in one of a unit, where that is a fraction. */
const degreesIn = (unit: Unit): Rational.Rational | undefined => {
  const size = slope(orThrow(converter(unit, one)))
  return size.pi === 1 ? Rational.Field.mul(size.rational, Rational.fromInteger(180n)) : undefined
}

/** The sine and cosine of at most 45° either way. */
const nearZero = (degrees: number): readonly [number, number] => {
  if (Math.abs(degrees) === 45) return [Math.sign(degrees) * Math.SQRT1_2, Math.SQRT1_2]
  if (Math.abs(degrees) === 30) return [degrees / 60, Math.sqrt(3) / 2]
  return [Math.sin(degrees * (Math.PI / 180)), Math.cos(degrees * (Math.PI / 180))]
}

/** Whole quarter turns come off exactly, before π enters. */
const sinCos = (angle: Turn): readonly [number, number] => {
  const size = degreesIn(angle.unit)
  if (size === undefined || !Number.isFinite(angle.value))
    return [Math.sin(toNumber(angle)), Math.cos(toNumber(angle))]
  const Q = Rational.Field
  const degrees = Q.mul(readFloat(angle.value), size)
  const quarters = Rational.round(Q.mul(degrees, normalize(1n, 90n)))
  const [s, c] = nearZero(Rational.toNumber(Q.sub(degrees, Rational.fromInteger(90n * quarters))))
  const turned = [s, c, 0 - s, 0 - c]
  const at = Number(BigInt.asUintN(2, quarters))
  return [turned[at], turned[(at + 1) % 4]]
}

const quotient = (name: string, x: number, y: number): E.Either<OutOfDomain, number> =>
  y === 0 ? E.left(outOfDomain(name, 'an angle that is not one of its poles')) : E.right(x / y + 0)

/** The sine. In degrees, turns and the like, it is exact wherever it is rational. */
export const sin = (angle: Turn): number => sinCos(angle)[0]

/**
 * The cosine. In degrees, turns and the like, it is exact wherever it is rational.
 *
 * @example
 * assert.strictEqual(Quantity.cos(Quantity.make(90, Units.degree)), 0)
 */
export const cos = (angle: Turn): number => sinCos(angle)[1]

/** The tangent; an error at 90°. */
export const tan = (angle: Turn): E.Either<OutOfDomain, number> => quotient('The tangent', ...sinCos(angle))

/** The cotangent; an error at 0°. */
export const cot = (angle: Turn): E.Either<OutOfDomain, number> => {
  const [s, c] = sinCos(angle)
  return quotient('The cotangent', c, s)
}

/** The hyperbolic sine of the angle in radians. */
export const sinh = (angle: Turn): number => Math.sinh(toNumber(angle))

/** The hyperbolic cosine of the angle in radians. */
export const cosh = (angle: Turn): number => Math.cosh(toNumber(angle))

/** The hyperbolic tangent of the angle in radians. */
export const tanh = (angle: Turn): number => Math.tanh(toNumber(angle))

/** An angle in a unit. `whole` says that it is a whole number of degrees, which the radians only come near. */
const inUnit = (unit: Unit<Angle>, radians: number, whole: boolean): Turn => {
  const size = degreesIn(unit)
  if (!whole || size === undefined)
    return make(orThrow(valueIn(Float64.Field, unit, make(radians, one))), unit)
  const degrees = Rational.fromInteger(BigInt(Math.round((radians * 180) / Math.PI)))
  return make(Rational.toNumber(Rational.Field.div(degrees, size)), unit)
}

const arc =
  (name: string, f: (x: number) => number) =>
  (unit: Unit<Angle>) =>
  (x: number): E.Either<OutOfDomain, Turn> =>
    Math.abs(x) <= 1
      ? E.right(inUnit(unit, f(x), Number.isInteger(2 * x)))
      : E.left(outOfDomain(name, 'a number from −1 to 1'))

type Arc = (unit: Unit<Angle>) => (x: number) => E.Either<OutOfDomain, Turn>

/**
 * The angle from −90° to 90° that has this sine.
 *
 * @example
 * assert.deepStrictEqual(Quantity.asin(Units.degree)(0.5), E.right(Quantity.make(30, Units.degree)))
 */
export const asin: Arc = /* @__PURE__ */ arc('The arcsine', (x) => Math.asin(x))

/** The angle from 0° to 180° that has this cosine. */
export const acos: Arc = /* @__PURE__ */ arc('The arccosine', (x) => Math.acos(x))

/** The angle from −180° to 180° of the point (x, y). */
export const atan2 =
  (unit: Unit<Angle>) =>
  (y: number, x: number): Turn => {
    const radians = Math.atan2(y, x)
    const onAxis = [x, y].some((part) => part === 0 || Math.abs(part) === Infinity)
    return inUnit(unit, radians, !Number.isNaN(radians) && (onAxis || Math.abs(x) === Math.abs(y)))
  }

/** The angle from −90° to 90° that has this tangent. */
export const atan =
  (unit: Unit<Angle>) =>
  (x: number): Turn =>
    atan2(unit)(x, 1)

/** The angle from 0° to 180° that has this cotangent. */
export const acot =
  (unit: Unit<Angle>) =>
  (x: number): Turn =>
    atan2(unit)(1, x)

const logarithm = (log: (x: number) => number, q: Pure): E.Either<OutOfDomain, number> =>
  q.value > 0 ? E.right(log(toNumber(q))) : E.left(outOfDomain('A logarithm', 'a positive number'))

/** The natural logarithm of a pure number, whatever its unit: 100 % gives 0. */
export const ln = (q: Pure): E.Either<OutOfDomain, number> => logarithm(Math.log, q)

/** The decimal logarithm of a pure number, whatever its unit: 1 km/m gives 3. */
export const log10 = (q: Pure): E.Either<OutOfDomain, number> => logarithm(Math.log10, q)

/** The exponential of a pure number, whatever its unit. */
export const exp = (q: Pure): number => Math.exp(toNumber(q))
