import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { Conjugation } from '../../algebra/Conjugation'
import type { DecimalText } from '../../algebra/DecimalText'
import { make as makeField, type OrderedField } from '../../algebra/Field'
import { orThrow } from '../../algebra/orThrow'
import type { Rounding } from '../../algebra/Rounding'
import type { SquareRoot } from '../../algebra/SquareRoot'
import { add, div, mul, sqrt, sub } from './arithmetic'
import type { Context } from './context'
import { fromInteger } from './convert'
import { BITS_PER_DIGIT } from './digits'
import { round } from './round'
import { parse, show } from './text'
import {
  type BigFloat,
  checkRange,
  compare,
  equals,
  isInRange,
  log2Abs,
  neg,
  one,
  outOfRange,
  zero,
} from './value'

/** All that decimals of one precision can do. */
export type BigFloatField = OrderedField<BigFloat> &
  Rounding<BigFloat> &
  Conjugation<BigFloat> &
  SquareRoot<BigFloat> &
  DecimalText<BigFloat>

const inRange = (x: BigFloat): BigFloat => (isInRange(x) ? x : orThrow(E.left(outOfRange())))

/** The dictionary for a context. */
export const fieldOf = (context: Context): BigFloatField => ({
  ...makeField<BigFloat>({
    zero,
    one,
    add: (a, b) => inRange(add(context, a, b)),
    sub: (a, b) => inRange(sub(context, a, b)),
    mul: (a, b) => inRange(mul(context, a, b)),
    div: (a, b) => inRange(div(context, a, b)),
    neg,
    fromInteger: (n) => round(context, fromInteger(n)),
    equals,
    exact: false,
  }),
  compare,
  // The last place is worth up to 10^(1 − digits) of the value, and the nearest modes err by half of it.
  precision: (context.digits - 1) * BITS_PER_DIGIT + (context.rounding.startsWith('half') ? 1 : 0),
  radix: 10,
  log2Abs,
  conjugate: (a) => a,
  sqrt: (a) => sqrt(context, a),
  fromDecimal: (text) => E.flatMap(parse(text), (x) => checkRange(round(context, x))),
  toDecimal: (a) => O.some(show(a)),
})
