import type * as E from '#fp/Either'
import type { Rational } from '../../number/Rational'
import type { Held } from '../series'
import type { StatisticError } from './model'

/** A statistic as a semigroup: parts of type `M` merge in any grouping, and nothing is ever taken out of one. */
export interface Fold<A, M> {
  readonly lift: (held: Held<A>) => M
  readonly concat: (a: M, b: M) => M
  /** `length` is what a mean divides by: the count, or seconds. */
  readonly finish: (total: M, length: Rational) => E.Either<StatisticError, A>
}

/** Merges two parts, either of which may be missing. */
export const merge = <M>(concat: (a: M, b: M) => M, a: M | undefined, b: M | undefined): M | undefined =>
  a === undefined ? b : b === undefined ? a : concat(a, b)

/** Merges the parts of values by halves, which keeps both rounding errors and exact numbers small. */
export const foldAll = <A, M>(
  { lift, concat }: Pick<Fold<A, M>, 'lift' | 'concat'>,
  values: ReadonlyArray<Held<A>>,
): M | undefined => {
  const over = (start: number, end: number): M => {
    const middle = (start + end) >>> 1
    return middle === start ? lift(values[start]) : concat(over(start, middle), over(middle, end))
  }
  return values.length === 0 ? undefined : over(0, values.length)
}
