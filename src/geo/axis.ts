// What latitudes and longitudes share.
import * as E from '#fp/Either'
import { type NotFinite, notFinite, type OutOfDomain, outOfDomain } from '../algebra/errors'
import * as Float64 from '../number/Float64'
import { add, mul, normalize } from '../number/fraction'
import { type Rational, toNumber } from '../number/Rational'
import { type ConvertError, valueIn } from '../quantity/core/convert'
import { make, type Quantity } from '../quantity/core/quantity'
import { degree } from '../unit/catalogue/accepted'
import { readFloat } from '../unit/converter/reading'
import type { Angle } from '../unit/model/dimensions'
import { type OffTheGlobe, offTheGlobe } from './errors'

/** One of the two axes of the globe. */
export interface Axis<Name extends OffTheGlobe['axis'] = OffTheGlobe['axis']> {
  readonly name: Name
  readonly limit: number
  readonly positive: string
  readonly negative: string
}

/** An angle in degrees, within the limits of its axis. */
export interface OnAxis<Name extends Axis['name']> extends Quantity<number, Angle> {
  /** Exists only in the type, so that neither the other axis nor an unchecked angle passes for this one. */
  readonly _axis: Name
}

/** Why a number is no latitude or longitude. */
export type AxisError = NotFinite | OffTheGlobe

/** The axis from south to north. */
export const latitudes: Axis<'latitude'> = { name: 'latitude', limit: 90, positive: 'N', negative: 'S' }

/** The axis from west to east. */
export const longitudes: Axis<'longitude'> = { name: 'longitude', limit: 180, positive: 'E', negative: 'W' }

/** Wraps degrees that are within the limits, unchecked. There is only one zero. */
export const onAxis = <N extends Axis['name']>(degrees: number): OnAxis<N> =>
  make(degrees + 0, degree) as OnAxis<N>

/** Checks degrees against the limits. */
export const checked = <N extends Axis['name']>(
  axis: Axis<N>,
  degrees: number,
): E.Either<AxisError, OnAxis<N>> => {
  if (!Number.isFinite(degrees)) return E.left(notFinite(`The ${axis.name}`))
  return Math.abs(degrees) <= axis.limit
    ? E.right(onAxis(degrees))
    : E.left(offTheGlobe(axis.name, degrees, axis.limit))
}

/** Converts an angle and checks it. */
export const converted = <N extends Axis['name']>(
  axis: Axis<N>,
  angle: Quantity<number, Angle>,
): E.Either<AxisError | ConvertError, OnAxis<N>> =>
  E.flatMap(valueIn(Float64.Field, degree, angle), (degrees) => checked(axis, degrees))

/** Degrees, minutes and seconds as degrees, rounded once; `undefined` if they break the rules of the notation. */
export const joined = (parts: ReadonlyArray<Rational>): number | undefined => {
  const fits = ({ numerator, denominator }: Rational, i: number): boolean =>
    numerator >= 0n &&
    (i === 0 || numerator < 60n * denominator) &&
    (denominator === 1n || parts.slice(i + 1).every((later) => later.numerator === 0n))
  return parts.every(fits)
    ? toNumber(parts.reduceRight((rest, part) => add(part, mul(rest, normalize(1n, 60n)))))
    : undefined
}

/** The rules of `joined`, for messages. */
export const PARTS = 'parts without a sign, minutes and seconds below 60, and decimals only in the last part'

/** Joins degrees, minutes and seconds, and checks them. */
export const fromParts = <N extends Axis['name']>(
  axis: Axis<N>,
  parts: ReadonlyArray<number>,
  hemisphere: string,
): E.Either<AxisError | OutOfDomain, OnAxis<N>> => {
  if (!parts.every(Number.isFinite)) return E.left(notFinite(`The ${axis.name}`))
  if (hemisphere !== axis.positive && hemisphere !== axis.negative)
    return E.left(outOfDomain(`A ${axis.name}`, `the hemisphere ${axis.positive} or ${axis.negative}`))
  const size = joined(parts.map(readFloat))
  if (size === undefined) return E.left(outOfDomain(`A ${axis.name}`, PARTS))
  return checked(axis, hemisphere === axis.negative ? -size : size)
}
