// The one place that chooses how a number type converts.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { hasComplexParts, hasDecimalText, hasEnclosure, hasRounding } from '../../algebra/abilities'
import { builtinOf } from '../../algebra/builtin'
import type { ComplexParts } from '../../algebra/ComplexParts'
import type { NotRepresentable } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import type { Ball } from '../../number/ball/model'
import { type Dual, make } from '../../number/dual/model'
import { unchecked } from '../../number/interval/bounds'
import { toAffine } from './affine'
import { cannotApply, type Attempt } from './failure'
import { overFloats } from './float'
import { overField } from './generic'
import { type Converter, isAffine, isAffineStep, isExactStep, isIdentity, linearPart } from './model'
import { overBalls, overDecimals, overIntervals } from './rounded'
import { type Tangent, tangent } from './tangent'

type Prepared<A> = E.Either<NotRepresentable, Attempt<A>>

const overComplex = <A, B>(C: ComplexParts<A, B>, converter: Converter): Prepared<A> => {
  if (!isAffine(converter)) return E.left(cannotApply('a function of real numbers only'))
  return E.map(([real, imaginary]: ReadonlyArray<Attempt<B>>) => (z: A) => {
    const [re, im] = [real(C.re(z)), imaginary(C.im(z))]
    return re === undefined || im === undefined ? undefined : C.fromParts(re, im)
  })(E.traverseArray((part: Converter) => prepare(C.base, part))([converter, linearPart(converter)]))
}

const overDuals = <A>(F: Field<A>, converter: Converter): Prepared<Dual<A>> =>
  E.flatMap(prepare(F, converter), (f) =>
    E.map((df: Tangent<A>) => (x: Dual<A>) => {
      const value = f(x.value)
      // A constant stays one, even where the slope is infinite.
      const derivative = F.equals(x.derivative, F.zero) ? F.zero : df(x.value, x.derivative)
      return value === undefined || derivative === undefined ? undefined : make(value, derivative)
    })(tangent(F, (part) => prepare(F, part), converter)),
  )

const choose = (F: Field<unknown>, converter: Converter): Prepared<unknown> => {
  const as = <A>(f: Attempt<A>): Prepared<unknown> => E.right(f as Attempt<unknown>)
  const { steps } = converter
  const builtin = builtinOf(F)
  const kind = builtin?.kind
  if (isIdentity(converter)) return as((x) => x)
  if (kind === 'Float64') return as(overFloats(steps))
  if (hasComplexParts(F)) return overComplex(F, converter)
  if (builtin?.kind === 'Dual') return E.flatMap(overDuals(builtin.parts as Field<unknown>, converter), as)
  if (!isAffine(converter) && F.one === 1 && F.zero === 0 && hasRounding(F) && !F.encloses) {
    const f = overFloats(steps)
    return as((x: number) => F.mul(f(x), 1) as number)
  }
  if (!steps.every(isExactStep)) return E.left(cannotApply('a function given in floats'))
  if (kind === 'Interval') return as(overIntervals(steps))
  if (kind === 'Ball') return as(overBalls(F as Field<Ball>, steps))
  // Decimal text has no room for a derivative.
  if (hasRounding(F) && F.radix === 10 && hasDecimalText(F) && !F.hasNilpotents)
    return as(overDecimals(F, steps))
  if (steps.every(isAffineStep)) return overField(F, toAffine(steps))
  if (!hasEnclosure(F)) return E.left(cannotApply('a logarithm or an exponential'))
  const f = overIntervals(steps)
  return as((x) => {
    const { lower, upper } = F.toBounds(x)
    const image = f(unchecked(lower, upper))
    return image && O.toUndefined(F.fromBounds(image))
  })
}

/** A converter as a function of one number type. */
export const prepare = <A>(F: Field<A>, converter: Converter): Prepared<A> =>
  choose(F as Field<unknown>, converter) as Prepared<A>
