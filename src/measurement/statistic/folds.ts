import * as E from '#fp/Either'
import { outOfDomain } from '../../algebra/errors'
import { perDictionary } from '../../quantity/core/convert'
import { fromExact } from '../../quantity/core/exact'
import type { Real } from '../../quantity/core/types'
import type { Scope } from '../Metric'
import type { Fold } from './fold'
import { geometric } from './geometric'
import type { Quantile, Statistic } from './model'
import { greater, lesser, mergeMoments, type Moments, momentsOf, spreadOf, weightOf } from './moments'
import { plus, product, quotient, type Sum, term } from './sum'

const mean = <A>(F: Real<A>): Fold<A, Sum<A>> => ({
  lift: (held) =>
    held.seconds === undefined ? term(F, held.value) : product(F, weightOf(F, held), held.value),
  concat: (a, b) => plus(F, a, b),
  finish: (total, length) => E.right(quotient(F, total, term(F, fromExact(F, length)))),
})

const harmonic = <A>(F: Real<A>): Fold<A, Sum<A>> => ({
  lift: (held) => term(F, F.div(weightOf(F, held), held.value)),
  concat: (a, b) => plus(F, a, b),
  finish: (total, length) => E.right(quotient(F, term(F, fromExact(F, length)), total)),
})

type Signed<M> = M | 'zero' | 'negative'

/** Extends a mean of positive values: a negative value is an error, and else a zero gives zero. */
const ofPositives = <A, M>(F: Real<A>, name: string, fold: Fold<A, M>): Fold<A, Signed<M>> => ({
  lift: (held) => {
    const sign = F.compare(held.value, F.zero)
    return sign > 0 ? fold.lift(held) : sign < 0 ? 'negative' : 'zero'
  },
  concat: (a, b) => {
    if (a === 'negative' || b === 'negative') return 'negative'
    return a === 'zero' || b === 'zero' ? 'zero' : fold.concat(a, b)
  },
  finish: (total, length) => {
    if (total === 'negative') return E.left(outOfDomain(name, 'values that are not negative'))
    return total === 'zero' ? E.right(F.zero) : fold.finish(total, length)
  },
})

const extreme = <A>(F: Real<A>, choose: typeof lesser): Fold<A, A> => ({
  lift: ({ value }) => value,
  concat: (a, b) => choose(F, a, b),
  finish: E.right,
})

const plainFolds = /* @__PURE__ */ perDictionary((F: Real<unknown>) => ({
  Mean: mean(F),
  GeometricMean: ofPositives(F, 'A geometric mean', geometric(F)),
  HarmonicMean: ofPositives(F, 'A harmonic mean', harmonic(F)),
  Minimum: extreme(F, lesser),
  Maximum: extreme(F, greater),
}))

/** The fold of a statistic. Quantiles have none. */
export const foldOf = <A>(
  F: Real<A>,
  statistic: Exclude<Statistic, Quantile>,
  scope: Scope,
): Fold<A, unknown> => {
  if (!('population' in statistic)) return plainFolds(F as Real<unknown>)[statistic._tag] as Fold<A, unknown>
  const fold: Fold<A, Moments<A>> = {
    lift: (held) => momentsOf(F, held),
    concat: (a, b) => mergeMoments(F, a, b),
    finish: (moments) => spreadOf(F, statistic, scope, moments),
  }
  return fold as Fold<A, unknown>
}
