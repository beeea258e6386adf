import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { markBuiltin } from '../../algebra/builtin'
import type { Conjugation } from '../../algebra/Conjugation'
import type { DecimalText } from '../../algebra/DecimalText'
import type { Enclosure } from '../../algebra/Enclosure'
import { type Field, make as makeField } from '../../algebra/Field'
import { orThrow } from '../../algebra/orThrow'
import type { SquareRoot } from '../../algebra/SquareRoot'
import { fromInteger } from '../decimal/convert'
import { parse, show } from '../decimal/text'
import * as D from '../decimal/value'
import { add, div, mul, neg, sqrt } from './arithmetic'
import { fromBounds, toBounds } from './floats'
import { type Ball, checkRange, fromBigFloat, holdsZero, isPoint } from './model'
import { hull, isInterior, log2Abs } from './sets'

/** All that balls of one precision can do. */
export type BallField = Field<Ball> &
  Enclosure<Ball> &
  Conjugation<Ball> &
  SquareRoot<Ball> &
  DecimalText<Ball>

/** Equality of sets. */
export const equals = (a: Ball, b: Ball): boolean =>
  D.equals(a.midpoint, b.midpoint) && D.equals(a.radius, b.radius)

const inRange = (a: Ball): Ball => orThrow(checkRange(a))

/** The dictionary whose results have midpoints of at most `digits`. */
export const fieldOf = (digits: number): BallField => {
  const F = makeField<Ball>({
    zero: Object.freeze(fromBigFloat(D.zero)),
    one: Object.freeze(fromBigFloat(D.one)),
    add: (a, b) => inRange(add(digits, a, b)),
    sub: (a, b) => inRange(add(digits, a, neg(b))),
    mul: (a, b) => inRange(mul(digits, a, b)),
    div: (a, b) => inRange(div(digits, a, b)),
    neg,
    fromInteger: (n) => fromBigFloat(fromInteger(n)),
    equals,
    exact: false,
  })
  return markBuiltin<BallField>(
    { kind: 'Ball' },
    {
      ...F,
      tryInverse: (a) => (holdsZero(a) ? O.none : O.fromEither(checkRange(div(digits, F.one, a)))),
      encloses: true,
      log2Abs,
      center: (a) => fromBigFloat(a.midpoint),
      hull: (a, b) => inRange(hull(digits, a, b)),
      isInterior: (a, b) => isInterior(digits, a, b),
      toBounds,
      fromBounds,
      conjugate: (a) => a,
      sqrt: (a) => inRange(sqrt(digits, a)),
      fromDecimal: (text) => E.map(fromBigFloat)(parse(text)),
      toDecimal: (a) => (isPoint(a) ? O.some(show(a.midpoint)) : O.none),
    },
  )
}
