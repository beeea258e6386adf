// Complex and dual numbers taken apart, since their own `log2Abs` and `tryInverse` do not see every part.
import * as O from '#fp/Option'
import { hasComplexParts, hasPartialInverse, hasPivotSize } from '../src/algebra/abilities'
import type { PivotSize } from '../src/algebra/PivotSize'
import type { Ring } from '../src/algebra/Ring'
import type { Semiring } from '../src/algebra/Semiring'
import type { Dual } from '../src/number/Dual'
import { logSum } from './arithmetic/runningError'
import { hasKeys } from './guards'

/** Whether the values are dual numbers. */
export const isDual = <A>(R: Semiring<A>): boolean =>
  R.hasNilpotents === true && 'sub' in R && hasKeys(R.zero, 'value', 'derivative')

/** The ring that dual numbers are built on, as their constants show it. */
export const constantsOf = <B>(D: Ring<Dual<B>>): Ring<B> => {
  const zero = D.zero.value
  const lift = (value: B): Dual<B> => ({ value, derivative: zero })
  const binary = (name: 'add' | 'sub' | 'mul') => (a: B, b: B) => D[name](lift(a), lift(b)).value
  const measures = Object.entries(D).filter(([key]) => ['precision', 'underflow'].includes(key))
  return {
    ...Object.fromEntries(measures),
    ...(hasPivotSize(D) && { log2Abs: (a: B) => D.log2Abs(lift(a)) }),
    ...(hasPartialInverse(D) && {
      tryInverse: (a: B) => O.map((x: Dual<B>) => x.value)(D.tryInverse(lift(a))),
    }),
    ...(D.encloses && { encloses: true }),
    ...(hasKeys(zero, 'value', 'derivative') && { hasNilpotents: true }),
    exact: D.exact,
    zero,
    one: D.one.value,
    add: binary('add'),
    sub: binary('sub'),
    mul: binary('mul'),
    neg: (a) => D.neg(lift(a)).value,
    fromInteger: (n) => D.fromInteger(n).value,
    equals: (a, b) => D.equals(lift(a), lift(b)),
  }
}

/** Values that are made of parts in another ring. */
export interface Parts<A> {
  readonly base: Semiring<unknown>
  readonly split: (a: A) => ReadonlyArray<unknown>
}

/** The parts of complex and dual numbers; undefined for any other type. */
export const partsOf = <A>(R: Semiring<A>): Parts<A> | undefined => {
  if (isDual(R))
    return {
      base: constantsOf(R as unknown as Ring<Dual<unknown>>),
      split: (a) => [(a as Dual<unknown>).value, (a as Dual<unknown>).derivative],
    }
  return hasComplexParts(R) ? { base: R.base, split: (a) => [R.re(a), R.im(a)] } : undefined
}

/** `log2Abs`, made to count nilpotent parts: it then measures the sum of the parts' magnitudes. */
export const wholeSize = <A>(R: Semiring<A> & PivotSize<A>): ((a: A) => number) => {
  const parts = R.hasNilpotents && partsOf(R)
  if (!parts || !hasPivotSize(parts.base)) return (a) => R.log2Abs(a)
  const size = wholeSize(parts.base)
  return (a) => logSum(...parts.split(a).map(size))
}
