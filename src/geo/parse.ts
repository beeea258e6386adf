import * as E from '#fp/Either'
import { limitExceeded, type ParseError, parseError } from '../algebra/errors'
import { tidy } from '../number/decimalText'
import * as Float64 from '../number/Float64'
import { parse as parseFraction } from '../number/fractionText'
import { parse as parseQuantity } from '../quantity/text/parse'
import type { QuantityTextError } from '../quantity/text/written'
import { as } from '../quantity/Quantity'
import { Angle } from '../unit/Dimension'
import {
  type Axis,
  type AxisError,
  checked,
  converted,
  joined,
  latitudes,
  longitudes,
  type OnAxis,
  PARTS,
} from './axis'

/** Why text is no latitude, longitude or coordinate. */
export type GeoTextError = AxisError | ParseError | QuantityTextError

const MAX_LENGTH = 1000
const MAX_CUTS = 32

const grammar = /* @__PURE__ */ (() => {
  const part = String.raw`(\d+(?:[.,]\d+)?)`
  const decimal = String.raw`((?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][+-]?\d+)?)`
  const degrees = ' ?(?:[°º˚od]|deg|degrees?)'
  const minutes = " ?(?:'|m|min|minutes?)"
  const seconds = ' ?(?:"|s|sec|seconds?)'
  const side = '[NSEWnsew]|[Nn]orth|[Ss]outh|[Ee]ast|[Ww]est|NORTH|SOUTH|EAST|WEST'
  // An `s` after a number may mean seconds, so it is south only after a mark.
  const end = String.raw`(?: ?(?!(?<=\d ?)s$)(${side}))?`
  const whole = (body: string): RegExp => new RegExp(`^(?:(${side}) ?)?([+-])? ?${body}${end}$`)
  return {
    decimal: whole(String.raw`${decimal}(?:${degrees}| ?\[${degrees} ?\])?`),
    // Only among letters, as in 20d7m22s, is a closing `s` surely seconds.
    marked: whole(
      String.raw`${part}${degrees} ?${part}${minutes}(?: ?${part}(?!(?<=' ?[\d.,]+) ?s$)${seconds})?`,
    ),
    colons: whole(`${part}:${part}(?::${part})?`),
    spaced: whole(`${part} ${part}(?: ${part})?`),
    otherUnit: new RegExp(String.raw`^([+-]?)${decimal} ?(?:\[([^[\]]+)\]|(rad|radians?))$`),
  }
})()

const plain = (text: string): E.Either<GeoTextError, string> =>
  text.length > MAX_LENGTH
    ? E.left(limitExceeded('The length of geographic text', MAX_LENGTH))
    : E.right(
        tidy(text)
          .replace(/\s+/g, ' ')
          .replace(/[′’‘ʹ´]/g, "'")
          .replace(/[″”“ʺ]|''/g, '"'),
      )

// A comma never groups thousands here: no such number is within the limits.
const pointed = (numeral: string): string => numeral.replace(',', '.')

const sexagesimal = (numerals: ReadonlyArray<string>): number | undefined =>
  E.getOrElseW(() => undefined)(
    E.map(joined)(E.traverseArray((n: string) => parseFraction(pointed(n)))(numerals)),
  )

interface Reading<N extends Axis['name']> {
  readonly angle: OnAxis<N>
  readonly hasSide: boolean
}

const read = <N extends Axis['name']>(axis: Axis<N>, text: string): E.Either<GeoTextError, Reading<N>> => {
  const refuse = (how: string): E.Either<ParseError, never> =>
    E.left(parseError(text, `a ${axis.name} ${how}`))
  const match =
    grammar.decimal.exec(text) ??
    grammar.marked.exec(text) ??
    grammar.colons.exec(text) ??
    grammar.spaced.exec(text)
  if (match === null) {
    const other = grammar.otherUnit.exec(text)
    if (other === null) return refuse(`such as 20.123 or 20°7'22.8"${axis.negative}`)
    const quantity = parseQuantity(Float64.Field)(`${other[1]}${pointed(other[2])} [${other[3] ?? 'rad'}]`)
    const angle = E.flatMap(E.flatMap(quantity, as(Angle)), (q) => converted(axis, q))
    return E.map((angle: OnAxis<N>) => ({ angle, hasSide: false }))(angle)
  }
  const [, before, sign, ...rest] = match as ReadonlyArray<string | undefined>
  const after = rest.pop()
  const side = (before ?? after)?.[0].toUpperCase()
  const sides = `${axis.positive} or ${axis.negative}`
  if (before !== undefined && after !== undefined) return refuse('with one hemisphere')
  if (side === undefined ? grammar.spaced.test(text) : side !== axis.positive && side !== axis.negative)
    return refuse(`with the hemisphere ${sides}`)
  if (side !== undefined && sign !== undefined && (sign === '-') !== (side === axis.negative))
    return refuse('whose sign and hemisphere agree')
  const numerals = rest.filter((numeral) => numeral !== undefined)
  const size = numerals.length === 1 ? Number(pointed(numerals[0])) : sexagesimal(numerals)
  if (size === undefined) return refuse(`that has ${PARTS}`)
  const angle = checked(axis, sign === '-' || side === axis.negative ? -size : size)
  return E.map((angle: OnAxis<N>) => ({ angle, hasSide: side !== undefined }))(angle)
}

/** Reads a latitude or a longitude. */
export const parseOn = <N extends Axis['name']>(
  axis: Axis<N>,
  text: string,
): E.Either<GeoTextError, OnAxis<N>> =>
  E.map((reading: Reading<N>) => reading.angle)(E.flatMap(plain(text), (tidied) => read(axis, tidied)))

type Pair = readonly [OnAxis<'latitude'>, OnAxis<'longitude'>]

/** The longitude comes first only where both hemispheres say so. */
const readPair = (first: string, second: string): E.Either<GeoTextError, Pair> => {
  const [latitude, longitude] = [read(latitudes, first), read(longitudes, second)]
  if (E.isRight(latitude))
    return E.isRight(longitude) ? E.right([latitude.right.angle, longitude.right.angle]) : longitude
  const [north, east] = [read(latitudes, second), read(longitudes, first)]
  return E.isRight(north) && E.isRight(east) && north.right.hasSide && east.right.hasSide
    ? E.right([north.right.angle, east.right.angle])
    : latitude
}

/** Reads a latitude and a longitude. Commas and spaces also occur inside each, so every cut is tried, and one must fit. */
export const parsePair = (text: string): E.Either<GeoTextError, Pair> =>
  E.flatMap(plain(text), (tidied): E.Either<GeoTextError, Pair> => {
    const bare = tidied.replace(/^\( ?(.*?) ?\)$/, '$1')
    const cuts = [...bare.matchAll(/ ?[,;] ?| |(?<=[NS])(?=\d)/g)]
    const unreadable = E.left(parseError(text, 'a latitude and a longitude, such as 51.1, 16.9'))
    if (cuts.length > MAX_CUTS) return unreadable
    const readings = cuts.map((cut) =>
      readPair(bare.slice(0, cut.index), bare.slice(cut.index + cut[0].length)),
    )
    const fitting = readings.filter(E.isRight)
    if (fitting.length > 1)
      return E.left(parseError(text, 'a semicolon between the latitude and the longitude'))
    if (fitting.length === 1) return fitting[0]
    if (readings.length === 1) return readings[0]
    return readings.find((reading) => E.isLeft(reading) && reading.left._tag === 'OffTheGlobe') ?? unreadable
  })
