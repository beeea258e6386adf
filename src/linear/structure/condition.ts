import * as E from '#fp/Either'
import { builtinOf } from '../../algebra/builtin'
import type { DivisionRing } from '../../algebra/DivisionRing'
import { outOfDomain } from '../../algebra/errors'
import * as Float64 from '../../number/Float64'
import { reduced } from '../../number/fraction'
import * as Rational from '../../number/Rational'
import { conditionNumber as numericalCondition } from '../decomposition/applications'
import { scalarsOf } from '../decomposition/scalars'
import { scaledSingularValues } from '../decomposition/singular'
import { map } from '../dense/entrywise'
import { copyOut, entriesOf, type Matrix } from '../dense/storage'
import type { NoConvergence } from '../errors'
import { exactRank } from './echelon'
import { byMethod, type StructureError } from './method'
import { applyPseudoInverse, type PenroseError } from './penrose'

type Rationals = Matrix<Rational.Rational>

// Rounding the entries harms the smallest singular value, but never the largest.
const spectralNorm = (a: Rationals): E.Either<NoConvergence, readonly [value: number, exponent: number]> => {
  const Q = Rational.Field
  const exponent = Math.floor(
    copyOut(entriesOf(a)).reduce((top, x) => Math.max(top, Q.log2Abs(x)), -Infinity),
  )
  const power = 1n << BigInt(Math.abs(exponent))
  const scale = exponent < 0 ? reduced(power, 1n) : reduced(1n, power)
  const floats = map((x: Rational.Rational) => Rational.toNumber(Q.mul(x, scale)))(a)
  return E.map(([largest]: number[]) => [largest, exponent] as const)(
    scaledSingularValues(scalarsOf<number, number>(Float64.Field), floats, 0),
  )
}

const rationalCondition = (a: Rationals): E.Either<StructureError | PenroseError, number> =>
  E.flatMap(exactRank(Rational.Field, a), (rank): E.Either<StructureError | PenroseError, number> => {
    if (rank < Math.min(a.rows, a.columns)) return E.right(Infinity)
    if (rank === 0) return E.right(1)
    return E.flatMap(E.flatMap(applyPseudoInverse(Rational.Field, a), spectralNorm), ([x, j]) =>
      E.map(([y, k]: readonly [number, number]) => x * y * 2 ** (j + k))(spectralNorm(a)),
    )
  })

/**
 * The largest singular value over the smallest, as a float: O(n³). It is 1 for an empty matrix. In a type
 * that rounds, a result near 2^precision or above says only that the true one is about as large or larger.
 * Over `Rational` it comes from the exact pseudo-inverse, and is accurate up to the range of floats.
 *
 * @example
 * const a = Matrix.fromRows([[8, 0], [0, 2]])
 * assert.deepStrictEqual(pipe(a, E.flatMap(Matrix.conditionNumber(Float64.Field))), E.right(4))
 */
export const conditionNumber =
  <A>(F: DivisionRing<A>) =>
  (a: Matrix<A>): E.Either<StructureError | PenroseError, number> =>
    byMethod(
      F,
      'The condition number',
      (): E.Either<StructureError | PenroseError, number> =>
        builtinOf(F)?.kind === 'Rational'
          ? rationalCondition(a as Rationals)
          : E.left(outOfDomain('The condition number', 'rationals, or real or complex numbers that round')),
      (K) => numericalCondition(K, a),
    )
