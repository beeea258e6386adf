// Trager's method over a number field: once the norm of f is square-free, its factors match those of f.
import * as E from '#fp/Either'
import type { LimitExceeded, NotExact, OutOfDomain } from '../../algebra/errors'
import type { Extension } from '../quotient/model'
import { derivative } from '../univariate/calculus'
import { coefficient, constant, degree, map } from '../univariate/construction'
import { primitivePartOf } from '../univariate/content'
import { evaluateIn } from '../univariate/evaluation'
import { gcdOf } from '../univariate/gcd'
import { getRing } from '../univariate/instances'
import { type Polynomial, trim } from '../univariate/model'
import { resultant } from '../univariate/resultant'

/** Why a polynomial was not split. */
export type SplitError = NotExact | OutOfDomain | LimitExceeded

/** Finds the irreducible factors of a square-free polynomial of positive degree, whose content is one. */
export type Split<A> = (f: Polynomial<A>) => E.Either<SplitError, ReadonlyArray<Polynomial<A>>>

// The product of the conjugates of f, as a resultant that eliminates the generator.
const normOf = <A>(
  { field, base }: Extension<A>,
  f: Polynomial<Polynomial<A>>,
): E.Either<SplitError, Polynomial<A>> => {
  const P = getRing(base)
  const reduced = map(field)(field.reduce)(f)
  const byPower = Array.from({ length: degree(field.modulus) }, (_, k) =>
    map(base)(coefficient(base)(k))(reduced),
  )
  return resultant(P)(map(P)(constant(base))(field.modulus), trim(P, byPower))
}

/** Splitting over an extension in characteristic zero, from splitting over its base. */
export const splitByNorm =
  <A>(extension: Extension<A>, splitInBase: Split<A>): Split<Polynomial<A>> =>
  (f) => {
    const { field: K, base } = extension
    const shift = (k: bigint): ((p: Polynomial<Polynomial<A>>) => Polynomial<Polynomial<A>>) =>
      evaluateIn(getRing(K), constant(K))(trim(K, [K.mul(K.fromInteger(k), K.generator), K.one]))
    // Only finitely many shifts make two conjugate roots meet.
    for (let k = 0n; ; k++) {
      const shifted = shift(k)(f)
      const norm = normOf(extension, shifted)
      if (E.isLeft(norm)) return norm
      if (degree(gcdOf(base, norm.right, derivative(base)(norm.right))) > 0) continue
      return E.map((parts: ReadonlyArray<Polynomial<A>>) =>
        parts.length === 1 ? [f] : parts.map((part) => shift(-k)(gcdOf(K, shifted, map(K)(K.embed)(part)))),
      )(splitInBase(primitivePartOf(base, norm.right)))
    }
  }
