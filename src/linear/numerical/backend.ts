import * as E from '#fp/Either'
import type { Scaling } from '../../kernel/scaling'
import { log2Sum, maximum } from '../closeness'
import { diagonal, toRows } from '../dense/access'
import { map, mapWithIndex } from '../dense/entrywise'
import type { Matrix } from '../dense/storage'
import { eliminate, substitute, substituteLeft } from '../elimination/eliminate'
import type { Factors } from '../elimination/factors'
import { chooserOf } from '../elimination/pivoting'
import type { NoPivot, Singular } from '../errors'
import { type Inexact, type RadixScale, radixScale } from './radix'

/** The factors of a scaled matrix, with the measures that tell whether to trust them. */
export interface ScaledLU<A> extends Omit<Factors<A>, 'packed'> {
  readonly scaling: Scaling
  /** log₂ of the scaled matrix's largest row sum. */
  readonly log2Norm: number
  /** log₂ of the largest entry of U. Those of the scaled matrix are about one at most. */
  readonly log2Growth: number
  readonly pivots: () => ReadonlyArray<A>
  readonly solve: (b: Matrix<A>) => Matrix<A>
  /** The inverse of the matrix before scaling, where there is a quicker way to it than `solve`. */
  readonly invert?: () => Matrix<A> | undefined
  readonly solveLeft: (b: ReadonlyArray<A>) => ReadonlyArray<A>
}

/** The bulk work of an inexact solve, which floats do on the kernels and other types through their dictionary. */
export interface Backend<A> extends RadixScale<A> {
  readonly ring: Inexact<A>
  readonly fromSmall: (integer: number) => A
  /** Equilibrates and factors in one go, if the entries are ordinary. */
  readonly factorQuickly?: (a: Matrix<A>) => ScaledLU<A> | undefined
  readonly factor: (a: Matrix<A>, scaling: Scaling) => E.Either<NoPivot | Singular, ScaledLU<A>>
}

/** The backend of any inexact type. */
export const genericBackend = <A>(R: Inexact<A>, search: 'partial' | 'complete' = 'partial'): Backend<A> => {
  const scale = radixScale(R)
  const sizes = (a: Matrix<A>): number[][] => toRows(map(R.log2Abs)(a))

  return {
    ...scale,
    ring: R,
    fromSmall: (integer) => R.fromInteger(BigInt(integer)),
    factor: (a, scaling) => {
      const scaled = mapWithIndex((i, j, x: A) => scale.shift(x, scaling.rows[i] + scaling.columns[j]))(a)
      return E.map((factors: Factors<A>): ScaledLU<A> => ({
        ...factors,
        scaling,
        log2Norm: maximum(sizes(scaled).map(log2Sum)),
        log2Growth: maximum(sizes(factors.packed).map((row, i) => maximum(row.slice(i)))),
        pivots: () => diagonal(factors.packed),
        solve: (b) => substitute(R, factors, b),
        solveLeft: (b) => substituteLeft(R, factors, b),
      }))(eliminate(R, scaled, chooserOf(R, 'largest'), search))
    },
  }
}
