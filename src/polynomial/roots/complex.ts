import * as E from '#fp/Either'
import { type NotRepresentable, notRepresentable } from '../../algebra/errors'
import type { Ring } from '../../algebra/Ring'
import { type Complex, getField } from '../../number/Complex'
import { EuclideanRing as Z } from '../../number/Integer'
import * as Modular from '../../number/Modular'
import { Field as Q, type Rational } from '../../number/Rational'
import { derivative } from '../univariate/calculus'
import { degree } from '../univariate/construction'
import { gcdOf } from '../univariate/gcd'
import { clearDenominators } from '../univariate/integers'
import { coefficientsOf, type Polynomial, trim } from '../univariate/model'
import { aberth, MAX_EXPONENT } from './aberth'
import { symmetrize } from './discs'
import { squareFreeFactors } from './factors'
import type { ComplexRoot } from './model'
import type { Gaussians } from './probes'
import { readAll, readComplex, type Real, type Unreadable } from './reading'

type Fractions = ReadonlyArray<Complex<Rational>>

// A prime, and a square root of −1 modulo it.
const PRIME = 998244353n
const IMAGINARY_UNIT = 911660635n

const isReal = (p: Gaussians): boolean => p.every(({ im }) => im === 0n)

const toGaussians = (p: Fractions): Gaussians => {
  const { numerators } = clearDenominators(p.flatMap(({ re, im }) => [re, im]))
  return p.map((_, i) => ({ re: numerators[2 * i], im: numerators[2 * i + 1] }))
}

// A repeated factor would show in the image modulo a prime, which spares most inputs a gcd over Q(i).
const isSurelySquareFree = (p: Gaussians): boolean =>
  E.exists((F: Modular.ModularField) => {
    const image = trim(
      F,
      p.map(({ re, im }) => F.fromInteger(re + im * IMAGINARY_UNIT)),
    )
    return degree(image) === p.length - 1 && degree(gcdOf(F, image, derivative(F)(image))) === 0
  })(Modular.getField(PRIME))

const simpleParts = (fractions: Fractions): ReadonlyArray<readonly [Gaussians, multiplicity: number]> => {
  const p = toGaussians(fractions)
  if (isReal(p))
    return squareFreeFactors(
      Z,
      p.map(({ re }) => re),
    ).map(({ factor, multiplicity }) => [coefficientsOf(factor).map((re) => ({ re, im: 0n })), multiplicity])
  if (isSurelySquareFree(p)) return [[p, 1]]
  return squareFreeFactors(getField(Q), fractions).map(({ factor, multiplicity }) => [
    toGaussians(coefficientsOf(factor)),
    multiplicity,
  ])
}

/**
 * Every complex root in floats, with a bound on its error and its exact multiplicity, sorted by real and then
 * imaginary part. Floats are read as their exact binary values. It takes O(n²) if the roots are well conditioned.
 * The degree may be 2,000 at most.
 *
 * @example
 * const F = Float64.Field
 * const roots = Polynomial.complexRoots(F)(Polynomial.fromCoefficients(F)([5, -2, 1])).right
 * assert.deepStrictEqual(roots.map((root) => root.value), [Complex.make(1, -2), Complex.make(1, 2)])
 */
export const complexRoots =
  <A extends Real | Complex<Real>>(R: Ring<A>) =>
  (p: Polynomial<A>): E.Either<Unreadable | NotRepresentable, ReadonlyArray<ComplexRoot>> =>
    E.flatMap(readAll(R, p, readComplex), (fractions) => {
      const zeros = fractions.findIndex(({ re, im }) => re.numerator !== 0n || im.numerator !== 0n)
      const roots: ComplexRoot[] =
        zeros > 0 ? [{ value: { re: 0, im: 0 }, radius: 0, multiplicity: zeros }] : []
      for (const [part, multiplicity] of simpleParts(fractions.slice(zeros))) {
        const discs = aberth(part)
        if (discs === undefined)
          return E.left(
            notRepresentable(
              `The modulus of a root is outside about 2^-${MAX_EXPONENT} to 2^${MAX_EXPONENT}.`,
            ),
          )
        for (const disc of isReal(part) ? symmetrize(discs) : discs) roots.push({ ...disc, multiplicity })
      }
      return E.right(roots.sort(({ value: a }, { value: b }) => a.re - b.re || a.im - b.im))
    })
