import * as E from '#fp/Either'
import { hasRounding } from '../../algebra/abilities'
import { type NotRepresentable, type OutOfDomain, outOfDomain } from '../../algebra/errors'
import type { Semiring } from '../../algebra/Semiring'
import { catchOverflow } from '../../number/decimal/overflow'
import { type Decomposable, isDecomposable } from '../decomposition/scalars'
import { type NoConvergence, type UnknownRounding, unknownRounding } from '../errors'
import { type EchelonError, isRigorous } from './echelon'

/** What can go wrong in finding a rank. Exact fields and Euclidean rings give none of these. */
export type StructureError = EchelonError | NoConvergence | OutOfDomain | UnknownRounding | NotRepresentable

/** Chooses elimination where a zero can be trusted, and orthogonal factors where the type rounds. */
export const byMethod = <A, E1, E2, B>(
  R: Semiring<A>,
  operation: string,
  rigorous: () => E.Either<E1, B>,
  numerical: (F: Decomposable<A, unknown>) => E.Either<E2, B>,
): E.Either<E1 | E2 | OutOfDomain | UnknownRounding | NotRepresentable, B> =>
  catchOverflow(() => {
    if (isRigorous(R)) return rigorous()
    if (isDecomposable(R) && !R.hasNilpotents) return numerical(R)
    return E.left(
      hasRounding(R)
        ? outOfDomain(operation, 'exact arithmetic, or real or complex numbers with a square root')
        : unknownRounding,
    )
  })
