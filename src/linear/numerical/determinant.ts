import * as E from '#fp/Either'
import { type NotFinite, type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Matrix } from '../dense/storage'
import { withSign } from '../elimination/factors'
import { illConditioned, type Singular } from '../errors'
import type { Backend, ScaledLU } from './backend'
import { type Inexact, radixScale } from './radix'
import { trustedFactors } from './trustedFactors'

/** The error for a non-zero determinant of this log₂ size that its type cannot hold. */
export const outOfRange = (log2Size: number): NotRepresentable =>
  notRepresentable(
    `The determinant, about 1e${Math.round(log2Size * Math.log10(2))} in size, is out of the number type's range.`,
  )

/** The product of non-zero pivots and radix^exponent. The exponent is kept apart, so only the result can overflow. */
export const productInRange = <A>(
  R: Inexact<A>,
  pivots: ReadonlyArray<A>,
  exponent = 0,
): E.Either<NotRepresentable, A> => {
  const { exponentOf, shift, bits } = radixScale(R)
  const normalized = (x: A): A => {
    const carried = exponentOf(x)
    exponent += carried
    return shift(x, -carried)
  }
  const product = pivots.reduce((total, pivot) => normalized(R.mul(total, normalized(pivot))), R.one)
  const value = shift(product, exponent)
  return Number.isFinite(exponentOf(value))
    ? E.right(value)
    : E.left(outOfRange(exponent * bits + R.log2Abs(product)))
}

const multiplyPivots = <A>({ ring: R }: Backend<A>, lu: ScaledLU<A>): E.Either<NotRepresentable, A> => {
  const exponent = lu.scaling.rows.reduce((sum, shift, k) => sum - shift - lu.scaling.columns[k], 0)
  return E.map((x: A) => withSign(R, lu, x))(productInRange(R, lu.pivots(), exponent))
}

/** The determinant in a type that rounds. Where no digit of it could be trusted, the result is `Singular`. */
export const determinantNumerically = <A>(
  backend: Backend<A>,
  a: Matrix<A>,
): E.Either<NotFinite | NotRepresentable | Singular, A> => {
  const lu = trustedFactors(backend, a)
  if (E.isRight(lu)) return multiplyPivots(backend, lu.right)
  return E.left(lu.left._tag === 'NoPivot' ? illConditioned(Infinity) : lu.left)
}
