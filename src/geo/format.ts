import * as E from '#fp/Either'
import { type OutOfDomain, outOfDomain } from '../algebra/errors'
import { nearestInteger, normalize } from '../number/fraction'
import { toNumber } from '../number/Rational'
import { readFloat } from '../unit/converter/reading'
import type { Axis } from './axis'

/** How latitudes and longitudes are written. */
export interface FormatOptions {
  /** `20°7'22.8"S`, which is the default, `-20.123` or `-20.123 [°]`. */
  readonly notation?: 'dms' | 'decimal' | 'engineering'
  /** The most decimals, from 0 to 20; ties go to even. Without it, as many as it takes to read back the same float. */
  readonly places?: number
  /** Writes ′ and ″ for ' and ". */
  readonly primes?: boolean
}

const MAX_PLACES = 20

/** The size of an angle as a whole count of steps, `perDegree` to the degree. */
const steps = (degrees: number, perDegree: bigint): bigint => {
  const { numerator, denominator } = readFloat(Math.abs(degrees))
  return nearestInteger(numerator * perDegree, denominator)
}

const withPoint = (count: bigint, places: number): string => {
  const digits = String(count).padStart(places + 1, '0')
  const decimals = digits.slice(digits.length - places).replace(/0+$/, '')
  return digits.slice(0, digits.length - places) + (decimals === '' ? '' : `.${decimals}`)
}

const losslessPlaces = (degrees: number): number => {
  const size = Math.abs(degrees)
  if (size === 0) return 0
  for (let places = Math.max(0, Math.floor(-Math.log10(size)) - 5); ; places++) {
    const perDegree = 3600n * 10n ** BigInt(places)
    if (toNumber(normalize(steps(size, perDegree), perDegree)) === size) return places
  }
}

/** Degrees, minutes and seconds. It rounds before it splits, so 60 seconds carry. */
export const dms = (
  axis: Axis,
  degrees: number,
  { places = losslessPlaces(degrees), primes }: FormatOptions = {},
): string => {
  const perMinute = 60n * 10n ** BigInt(places)
  const count = steps(degrees, 60n * perMinute)
  const minutes = count / perMinute
  const [minute, second] = primes === true ? '′″' : `'"`
  const side = degrees < 0 && count > 0n ? axis.negative : axis.positive
  return `${minutes / 60n}°${minutes % 60n}${minute}${withPoint(count % perMinute, places)}${second}${side}`
}

const decimal = (degrees: number, places: number | undefined): string => {
  if (places === undefined) return String(degrees)
  const count = steps(degrees, 10n ** BigInt(places))
  return (degrees < 0 && count > 0n ? '-' : '') + withPoint(count, places)
}

/** Writes degrees in any notation. */
export const formatOn = (
  axis: Axis,
  degrees: number,
  options: FormatOptions,
): E.Either<OutOfDomain, string> => {
  const { notation = 'dms', places } = options
  if (places !== undefined && !(Number.isInteger(places) && places >= 0 && places <= MAX_PLACES))
    return E.left(outOfDomain(`Writing a ${axis.name}`, `a whole number of places from 0 to ${MAX_PLACES}`))
  if (notation === 'dms') return E.right(dms(axis, degrees, options))
  if (notation === 'decimal') return E.right(decimal(degrees, places))
  if (notation === 'engineering') return E.right(`${decimal(degrees, places)} [°]`)
  return E.left(outOfDomain(`Writing a ${axis.name}`, 'the notation dms, decimal or engineering'))
}
