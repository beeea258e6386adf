// The text of a quantity as an exact figure and a unit, before any number type has a say.
import * as E from '#fp/Either'
import { limitExceeded, parseError } from '../../algebra/errors'
import * as Rational from '../../number/Rational'
import { difference } from '../../unit/model/product'
import { isLevel, isPoint, type Unit } from '../../unit/model/unit'
import type { UnitTextError } from '../../unit/text/errors'
import type { UnitFormat } from '../../unit/text/format'
import { parse as parseUnit } from '../../unit/text/parse'
import { type ConvertError, valueIn } from '../core/convert'
import { alike, hasReference, linear, type NotLinear } from '../core/operands'
import { make, type Quantity } from '../core/quantity'
import { add } from '../core/sum'
import { ambiguousQuantity } from '../errors'
import { type Figure, PLUS_MINUS, scanFigure } from './figure'
import { type DecimalMark, type Numeral, scanNumeral } from './numeral'
import { type NumberError, numeralOf } from './value'

/** Why text is not a quantity. */
export type QuantityTextError = NumberError | UnitTextError | ConvertError | NotLinear

/** The result of reading quantity text. */
export type Read<A> = E.Either<QuantityTextError, A>

/** What a text spells. */
export interface Written {
  readonly figure: Figure
  readonly unit: Unit
}

/** How to read. `readUnit` also decides what a missing unit means. */
export interface Syntax {
  readonly units: UnitFormat
  readonly mark: DecimalMark | undefined
  readonly loose: boolean
  readonly readUnit: (text: string) => Read<Unit>
}

const MAX_PARTS = 8
const Q = Rational.Field

// A unit with no operator in it, up to the next number.
const PART = /^[^\d¼-¾⅐-⅞/·*^({[.,-]*/
// Unit text would take the 3 of `ft 3` for a coefficient.
const STRAY_NUMBER = /^(?!1\s?\/)[\d.,+-]|(?<!\bper|[\s/·*(^,])\s+[+-]?[\d.¼-¾⅐-⅞]/

const withoutNotes = (text: string): string =>
  text.includes('{') ? text.replace(/\{[^{}]*\}/g, (note) => '_'.repeat(note.length)) : text

/** Whether unit text has to stand in brackets, or part of it would be read as a number. */
export const needsBrackets = (unit: string): boolean =>
  STRAY_NUMBER.test(withoutNotes(unit)) || PLUS_MINUS.test(withoutNotes(unit))

/** Reads all that follows a number as one unit. */
export const singleUnit = ({ readUnit }: Syntax, rest: string): Read<Unit> => {
  const text = rest.trim()
  if (text[0] === '[' && text.endsWith(']')) return readUnit(text.slice(1, -1))
  if (needsBrackets(text))
    return E.left(parseError(text, 'a unit; one that holds a number goes in brackets, as in 5 [100 m]'))
  return readUnit(text[0] === '/' ? `1${text}` : text)
}

const exactly = (numeral: Numeral, from: Unit, to: Unit): Read<Rational.Rational> =>
  E.flatMap(Rational.parse(numeral), (x) => valueIn(Q, to, make(x, from)))

/** A tolerance in the steps of a unit. That of a level is a gain, and no level is a tolerance. */
const reach = (radius: Numeral, from: Unit, unit: Unit): Read<Rational.Rational> =>
  E.flatMap(
    E.flatMap(linear(from), () => alike(from, unit)),
    () =>
      hasReference(unit)
        ? E.flatMap(Rational.parse(radius), (x) =>
            E.map((sum: Quantity<Rational.Rational>) => sum.value)(add(Q, make(Q.zero, unit), make(x, from))),
          )
        : exactly(radius, from, difference(unit)),
  )

/** `100 Ω ± 1%`, `65 °F ± 5 °C`: the tolerance has a unit of its own, and is a difference. */
const withTolerance = (syntax: Syntax, middle: Numeral, unitText: string, tolerance: string): Read<Written> =>
  E.flatMap(singleUnit(syntax, unitText), (unit) =>
    E.flatMap(scanNumeral(tolerance.trim(), syntax.mark), ({ found: radius, rest }): Read<Written> => {
      const own = rest.trim()
      if (own === '' || own === unitText.trim()) return E.right({ figure: { middle, radius }, unit })
      if (own === '%' && !unitText.includes('%'))
        return E.right({ figure: { middle, radius, percent: true }, unit })
      return E.flatMap(singleUnit(syntax, own), (from) =>
        E.map((x: Rational.Rational) => ({ figure: { middle, radius: numeralOf(x) }, unit }))(
          reach(radius, difference(from), unit),
        ),
      )
    }),
  )

/** `5 ft 3 in`: an exact sum in the last unit. The first sign is that of the whole. */
const sumOfParts = (syntax: Syntax, first: Numeral, after: string): Read<Written> => {
  const malformed = E.left(parseError(first + after, 'parts in ever smaller units, as in 5 ft 3 in'))
  let [total, rest] = [Q.zero, after]
  let numeral = first.replace(/^[+-]/, '')
  let previous: Unit | undefined
  for (let count = 1; count <= MAX_PARTS; count++) {
    const [word] = PART.exec(rest) ?? ['']
    if (word.trim() === '') return malformed
    if (previous === undefined && !syntax.loose && /^['′’]$/.test(word.trim()))
      return E.left(
        ambiguousQuantity(first + after, ['feet', 'minutes of arc'], 'State the expected dimension.'),
      )
    const unit: Read<Unit> = (previous === undefined ? syntax.readUnit : parseUnit(syntax.units, previous))(
      word.trim(),
    )
    if (E.isLeft(unit)) return unit
    const [ratio, part] = [exactly('1', previous ?? unit.right, unit.right), Rational.parse(numeral)]
    if (E.isLeft(ratio)) return ratio
    if (E.isLeft(part)) return part
    if (isPoint(unit.right) || isLevel(unit.right)) return malformed
    if (previous !== undefined && Q.compare(ratio.right, Q.one) <= 0) return malformed
    total = Q.add(Q.mul(total, ratio.right), part.right)
    if (word.length === rest.length)
      return E.right({
        figure: { middle: numeralOf(first[0] === '-' ? Q.neg(total) : total) },
        unit: unit.right,
      })
    const next = rest[word.length] === '-' ? malformed : scanNumeral(rest.slice(word.length), syntax.mark)
    if (E.isLeft(next)) return next
    ;({ found: numeral, rest } = next.right)
    previous = unit.right
  }
  return E.left(limitExceeded('The number of parts of a quantity', MAX_PARTS))
}

const afterFigure = (syntax: Syntax, figure: Figure, rest: string): Read<Written> => {
  const single = (): Read<Written> => E.map((unit: Unit) => ({ figure, unit }))(singleUnit(syntax, rest))
  if ('lower' in figure || figure.radius !== undefined || figure.scale !== undefined) return single()
  const sign = PLUS_MINUS.exec(withoutNotes(rest))
  if (sign !== null)
    return withTolerance(
      syntax,
      figure.middle,
      rest.slice(0, sign.index),
      rest.slice(sign.index + sign[0].length),
    )
  const [word] = PART.exec(rest) ?? ['']
  if (word.trim() === '' || !/[\d¼-¾⅐-⅞]/.test(rest.charAt(word.length))) return single()
  const sum = sumOfParts(syntax, figure.middle, rest)
  // A digit that touches a unit may be its exponent, as in m2 K, but a prime takes none.
  if (E.isLeft(sum)) return needsBrackets(rest.trim()) || /['′’"″]/.test(word) ? sum : single()
  return /\p{L}[23]\s/u.test(rest.slice(word.length - 1, word.length + 2))
    ? E.left(
        ambiguousQuantity(
          figure.middle + rest,
          ['a sum of parts', 'a power of a unit'],
          'Put a space or ^ before the digit.',
        ),
      )
    : sum
}

// A percentage of a point or a level would depend on the scale that it is written in.
const scalable = (written: Written): Read<Written> =>
  'percent' in written.figure && written.figure.percent === true
    ? E.map(() => written)(linear(written.unit))
    : E.right(written)

/** Reads tidy text. */
export const readWritten = (syntax: Syntax, text: string): Read<Written> => {
  const read = (spelling: string): Read<Written> =>
    E.flatMap(scanFigure(spelling, syntax.mark), ({ found, rest }) =>
      E.flatMap(afterFigure(syntax, found, rest), scalable),
    )
  const result = read(text)
  // Brackets mark where the number ends, so a loose reading may close up `1 5 . 1 [m]`.
  const spaced = E.isLeft(result) && syntax.loose ? /^([\d\s.,+-]+)(\[.*\])$/.exec(text) : null
  return spaced === null ? result : read(spaced[1].replace(/\s/g, '') + spaced[2])
}
