import * as E from '#fp/Either'
import type { NotFinite } from '../../algebra/errors'
import type { Matrix } from '../dense/storage'
import { illConditioned, type NoPivot, noPivot, type Singular, singular } from '../errors'
import { type Backend, genericBackend, type ScaledLU } from './backend'
import { estimateCondition } from './condition'
import { notFiniteAt } from './finite'
import { equilibrate, matchingScaling, type Scaling } from './scaling'

// Partial pivoting lets random matrices grow like n^⅔ and a few special ones like 2ⁿ.
const GROWTH_PER_ROW = 8

/** The exponents of the entries, or an error that names one that is not finite. */
export const finiteExponents = <A>(
  backend: Backend<A>,
  what: string,
  a: Matrix<A>,
): E.Either<NotFinite, ArrayLike<number>> => {
  const exponents = backend.exponents(a)
  for (let k = 0; k < exponents.length; k++) {
    if (Number.isNaN(exponents[k])) return E.left(notFiniteAt(what, a, k))
  }
  return E.right(exponents)
}

const factorStably = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
  scaling: Scaling,
): E.Either<NoPivot | Singular, ScaledLU<A>> => {
  const limit = Math.log2(GROWTH_PER_ROW * a.rows) + backend.bits
  const partial = backend.factor(a, scaling)
  if (E.isRight(partial) && partial.right.log2Growth <= limit) return partial
  const complete = genericBackend(backend.ring, 'complete').factor(a, scaling)
  // Only blocks that are themselves nearly singular can still grow much.
  const hopeless = E.isRight(complete) && !(complete.right.log2Growth <= limit + backend.ring.precision / 4)
  return hopeless ? E.left(noPivot(0)) : complete
}

const attempt = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
  scaling: Scaling,
): E.Either<NoPivot | Singular, ScaledLU<A>> => {
  const lu = factorStably(backend, a, scaling)
  if (E.isLeft(lu)) return lu
  const condition = estimateCondition(backend, lu.right)
  return condition < backend.ring.precision - 1 ? lu : E.left(illConditioned(condition))
}

/** Factors of a square matrix that are stable, and not singular to working precision once it is scaled. */
export const trustedFactors = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
): E.Either<NotFinite | NoPivot | Singular, ScaledLU<A>> => {
  const exponents = finiteExponents(backend, 'The matrix', a)
  if (E.isLeft(exponents)) return exponents
  const first = attempt(backend, a, equilibrate(exponents.right, a.rows))
  if (E.isRight(first)) return first
  const scaling = matchingScaling(exponents.right, a.rows)
  return scaling === undefined ? E.left(singular) : attempt(backend, a, scaling)
}
