// Balls and duals carry no mark of a built-in dictionary, so they are known by their traits and the shape of their one.
import * as E from '#fp/Either'
import { hasDecimalText, hasRounding } from '../../algebra/abilities'
import { type Field, make as makeField } from '../../algebra/Field'
import { traitsOf } from '../../algebra/traits'
import { type Dual, make } from '../../number/dual/model'
import * as Float64 from '../../number/Float64'
import * as Interval from '../../number/Interval'

const hasShape = <A>({ one }: Field<A>, ...keys: ReadonlyArray<string>): boolean =>
  typeof one === 'object' && one !== null && keys.every((key) => key in one)

/** Whether values are balls. */
export const holdsBalls = <A>(F: Field<A>): boolean =>
  F.encloses === true &&
  hasShape(F, 'midpoint', 'radius') &&
  hasShape({ ...F, one: Object(F.one).radius }, 'significand')

/** Whether values are dual numbers. */
export const holdsDuals = <A>(F: Field<A>): boolean =>
  F.hasNilpotents === true && hasShape(F, 'value', 'derivative')

/** The field of the parts of dual numbers: their arithmetic on constants. */
export const partsOf = <A>(D: Field<Dual<A>>): Field<A> => {
  const [zero, one] = [D.zero.value, D.one.value]
  const constant = (x: A): Dual<A> => make(x, zero)
  const lower =
    (f: (a: Dual<A>, b: Dual<A>) => Dual<A>) =>
    (a: A, b: A): A =>
      f(constant(a), constant(b)).value
  if (one === 1 && hasRounding(D) && D.precision === 53) return Float64.Field as unknown as Field<A>
  if (one === Interval.Field.one) return Interval.Field as unknown as Field<A>
  return {
    ...makeField<A>({
      zero,
      one,
      add: lower(D.add),
      sub: lower(D.sub),
      mul: lower(D.mul),
      div: lower(D.div),
      equals: (a, b) => D.equals(constant(a), constant(b)),
      fromInteger: (n) => D.fromInteger(n).value,
      exact: D.exact,
    }),
    ...traitsOf(D),
    ...(hasRounding(D) && {
      precision: D.precision,
      radix: D.radix,
      log2Abs: (a: A) => D.log2Abs(constant(a)),
    }),
    ...(hasDecimalText(D) && {
      fromDecimal: (text: string) => E.map((x: Dual<A>) => x.value)(D.fromDecimal(text)),
      toDecimal: (a: A) => D.toDecimal(constant(a)),
    }),
  }
}
