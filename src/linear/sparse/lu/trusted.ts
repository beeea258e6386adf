// Factors in a type that rounds: scaled, and checked for growth and condition.
import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { builtinOf } from '../../../algebra/builtin'
import type { LimitExceeded } from '../../../algebra/errors'
import type { Scaling } from '../../../kernel/scaling'
import { asColumn, entriesOf } from '../../dense/storage'
import { illConditioned, type NoPivot, type Singular, singular, type Unstable, unstable } from '../../errors'
import { genericBackend } from '../../numerical/backend'
import { estimateCondition } from '../../numerical/condition'
import { type Inexact, radixScale } from '../../numerical/radix'
import type { Rows } from '../storage'
import { arithmeticOf } from './arithmetic'
import { eliminateSparse, type SparseFactors } from './eliminate'
import { equilibrateRows } from './matching'
import { type Plan, planFor } from './plan'
import { substituteSparse, substituteSparseLeft } from './substitute'

/** A planned pivot serves if it has this share of the size of the best. */
export const THRESHOLD = 0.1
// Entries may grow by this share of the digits, which refinement wins back.
const TOLERATED_GROWTH = 1 / 4
// The bits by which entries commonly grow under the largest pivots.
const USUAL_GROWTH = 3

/** The matrix that was factored, and how it came from the given one. */
export interface Scaled<A> {
  readonly matrix: Rows<A>
  readonly scaling: Scaling
  /** log₂ of the largest row sum before scaling. */
  readonly log2Norm: number
}

/** The factors of a regular matrix. */
export interface Factored<A> {
  readonly factors: SparseFactors<A>
  readonly scaled?: Scaled<A>
}

type Attempt<A> = E.Either<NoPivot | Singular | Unstable | LimitExceeded, Factored<A>>

const floatNorm = ({ starts, values }: Rows<number>): number => {
  let norm = 0
  for (let i = 0; i + 1 < starts.length; i++) {
    let sum = 0
    for (let p = starts[i]; p < starts[i + 1]; p++) sum += Math.abs(values[p])
    norm = Math.max(norm, sum)
  }
  return norm
}

const log2NormOf = <A>(R: Inexact<A>, a: Rows<A>): number => {
  const quick = builtinOf(R)?.kind === 'Float64' ? floatNorm(a as Rows<number>) : Infinity
  if (quick < Infinity) return Math.log2(quick)
  const { starts, values } = a
  let norm = -Infinity
  for (let i = 0; i + 1 < starts.length; i++) {
    // The row sum is `sum` times 2^top, so that it cannot overflow.
    let top = -Infinity
    let sum = 0
    for (let p = starts[i]; p < starts[i + 1]; p++) {
      const size = R.log2Abs(values[p])
      if (size > top) sum = sum * 2 ** (top - size) + 1
      else if (size > -Infinity) sum += Math.exp(Math.LN2 * (size - top))
      top = Math.max(top, size)
    }
    norm = Math.max(norm, top + Math.log2(sum))
  }
  return norm
}

const largestExponent = <A>(exponentOf: (a: A) => number, values: ArrayLike<A>): number => {
  let top = -Infinity
  for (let p = 0; p < values.length; p++) top = Math.max(top, exponentOf(values[p]))
  return top
}

const attempt = <A>(R: Inexact<A>, a: Rows<A>, plan: Plan, threshold: number): Attempt<A> => {
  const backend = genericBackend(R)
  const { starts, indices } = a
  const { scaling } = plan
  const values = arithmeticOf(R).allocate(indices.length)
  scaling.rows.forEach((shift, i) => {
    for (let p = starts[i]; p < starts[i + 1]; p++)
      values[p] = backend.shift(a.values[p], shift + scaling.columns[indices[p]])
  })
  const matrix = { starts, indices, values }
  return E.flatMap(eliminateSparse(R, matrix, plan, threshold), (factors): Attempt<A> => {
    const { lower, pivots } = factors
    const log2Growth =
      backend.bits *
      Math.max(...[lower.values, pivots].map((part) => largestExponent(backend.exponentOf, part)))
    if (!(log2Growth <= Math.log2(plan.order.length + 1) + TOLERATED_GROWTH * R.precision))
      return E.left(unstable)
    if (pivots.length < plan.order.length) return E.left(singular)
    if (pivots.some((pivot) => O.isNone(R.tryInverse(pivot)))) return E.left(illConditioned(Infinity))
    const log2Condition = estimateCondition(backend, {
      rowSwaps: plan.order,
      columnSwaps: [],
      singular: false,
      scaling,
      log2Norm: log2NormOf(R, matrix),
      log2Growth,
      pivots: () => pivots,
      solve: (b) => asColumn(substituteSparse(R, factors, entriesOf(b))),
      solveLeft: (b) => substituteSparseLeft(R, factors, b),
    })
    // The factors are those of a matrix that is off by the growth, which could hide a singular one.
    const doubt =
      threshold < 1
        ? Math.max(log2Growth, 0) + Math.log2(1 / threshold)
        : Math.max(log2Growth - USUAL_GROWTH, 0)
    return log2Condition + doubt < R.precision - 1
      ? E.right({ factors, scaled: { matrix, scaling, log2Norm: log2NormOf(R, a) } })
      : E.left(illConditioned(log2Condition))
  })
}

/** Factors of a finite square matrix that are stable, and not singular to working precision once it is scaled. */
export const trustedSparseFactors = <A>(R: Inexact<A>, a: Rows<A>, maxFill: number): Attempt<A> => {
  const { exponentOf } = radixScale(R)
  const exponents = new Float64Array(a.values.length).map((_, p) => exponentOf(a.values[p]))
  return E.flatMap(planFor(a, maxFill, exponents), (plan): Attempt<A> => {
    if (!plan.complete) return E.left(singular)
    const quick = attempt(R, a, plan, THRESHOLD)
    if (E.isRight(quick) || quick.left._tag === 'LimitExceeded') return quick
    // The few matrices that grow even under the largest pivots do so only in certain orders.
    const strictly = (scaling: Scaling): Attempt<A> => {
      const result = attempt(R, a, { ...plan, scaling }, 1)
      return E.isLeft(result) && result.left === unstable
        ? attempt(R, a, { ...plan, scaling, order: [...plan.order].reverse() }, 1)
        : result
    }
    const strict = strictly(plan.scaling)
    if (E.isRight(strict)) return strict
    const plain = equilibrateRows(a, exponents)
    if (plain.rows.every((shift, i) => shift === plan.scaling.rows[i])) return strict
    const last = strictly(plain)
    return E.isRight(last) ? last : strict
  })
}
