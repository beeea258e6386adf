import * as E from '#fp/Either'
import type { NotFinite } from '../../algebra/errors'
import { toRows } from '../dense/access'
import { map } from '../dense/entrywise'
import type { Matrix } from '../dense/storage'
import { illConditioned, type NoPivot, noPivot, type Singular, singular } from '../errors'
import { type Backend, genericBackend, type ScaledLU } from './backend'
import { estimateCondition } from './condition'
import { checkFinite } from './finite'
import type { Scaling } from '../../kernel/scaling'
import { equilibrate, type Exponents, matchingScaling } from './scaling'

// Partial pivoting lets random matrices grow like n^⅔ and a few special ones like 2ⁿ.
const GROWTH_PER_ROW = 8
// Where the condition number costs more than this share of the digits, a better scaling is worth a try.
const TOLERATED_LOSS = 1 / 3

type Attempt<A> = E.Either<NoPivot | Singular, { readonly lu: ScaledLU<A>; readonly log2Condition: number }>

const attempt = <A>(backend: Backend<A>, a: Matrix<A>, scaling: Scaling, known?: ScaledLU<A>): Attempt<A> => {
  const limit = Math.log2(GROWTH_PER_ROW * a.rows) + backend.bits
  const partial = known === undefined ? backend.factor(a, scaling) : E.right(known)
  const stable = E.isRight(partial) && partial.right.log2Growth <= limit
  const lu = stable ? partial : genericBackend(backend.ring, 'complete').factor(a, scaling)
  if (E.isLeft(lu)) return lu
  // Under complete pivoting, only blocks that are themselves nearly singular can still grow much.
  if (!(lu.right.log2Growth <= limit + backend.ring.precision / 4)) return E.left(noPivot(0))
  return E.right({ lu: lu.right, log2Condition: estimateCondition(backend, lu.right) })
}

const lossOf = <A>(result: Attempt<A>): number => (E.isRight(result) ? result.right.log2Condition : Infinity)

const exponentsOf = <A>({ exponentOf }: Backend<A>, a: Matrix<A>): Exponents => toRows(map(exponentOf)(a))

const improved = <A>(backend: Backend<A>, a: Matrix<A>, first: Attempt<A>): Attempt<A> => {
  if (lossOf(first) <= TOLERATED_LOSS * backend.ring.precision) return first
  const scaling = matchingScaling(exponentsOf(backend, a))
  if (scaling === undefined) return E.left(singular)
  const second = attempt(backend, a, scaling)
  return lossOf(second) < lossOf(first) ? second : first
}

/** Factors of a square matrix that are stable, and not singular to working precision once it is scaled. */
export const trustedFactors = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
): E.Either<NotFinite | NoPivot | Singular, ScaledLU<A>> => {
  const quick = backend.factorQuickly?.(a)
  const finite = quick === undefined ? checkFinite(backend.ring, 'The matrix', a) : E.right(a)
  if (E.isLeft(finite)) return finite
  const scaling = quick === undefined ? equilibrate(exponentsOf(backend, a)) : quick.scaling
  const best = improved(backend, a, attempt(backend, a, scaling, quick))
  if (E.isLeft(best)) return best
  const { lu, log2Condition } = best.right
  return log2Condition < backend.ring.precision - 1 ? E.right(lu) : E.left(illConditioned(log2Condition))
}
