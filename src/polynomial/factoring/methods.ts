// Which algorithm factors over which ring.
import * as E from '#fp/Either'
import { builtinOf } from '../../algebra/builtin'
import type { EuclideanRing } from '../../algebra/EuclideanRing'
import type { Field } from '../../algebra/Field'
import { MAX_WORD_MODULUS } from '../../kernel/modular'
import * as Integer from '../../number/Integer'
import * as Rational from '../../number/Rational'
import { residue } from '../../number/residue'
import { type Extension, extensionOf } from '../quotient/model'
import { degree } from '../univariate/construction'
import { clearDenominators, overDenominator } from '../univariate/integers'
import { coefficientsOf, type Polynomial, wrap } from '../univariate/model'
import { fromWords, toWords } from '../univariate/words'
import { extensionField, type Finite, finiteArithmetic, primeField } from './finite'
import { splitIntegers } from './integers'
import { type Split, splitByNorm } from './norms'
import type { Integers } from './residues'
import { groupByDegree } from './splitting'
import { wordArithmetic } from './wordArithmetic'

// The work grows with the cube of the degree, and is far slower where coefficients are not machine words.
const MAX_WORD_DEGREE = 1024
const MAX_FINITE_DEGREE = 256
const MAX_NORM_DEGREE = 128

type Compare<A> = (a: A, b: A) => number

/** How to factor over one ring. */
export interface Method<A> {
  readonly maxDegree: number
  /** Any fixed order of the coefficients. */
  readonly compare: Compare<A>
  readonly split: Split<A>
  readonly finite?: Finite<A>
}

/** Orders by degree, and then by coefficients from the highest down. */
export const comparePolynomials =
  <A>(compare: Compare<A>): Compare<Polynomial<A>> =>
  (p, q) =>
    degree(p) - degree(q) ||
    coefficientsOf(p).reduceRight((order, c, i) => order || compare(c, coefficientsOf(q)[i]), 0)

const overIntegers = (): Method<bigint> => ({
  maxDegree: MAX_WORD_DEGREE,
  compare: Integer.Ord.compare,
  split: (f) => E.map((parts: Integers[]) => parts.map(wrap))(splitIntegers(coefficientsOf(f))),
})

const overRationals = (): Method<Rational.Rational> => ({
  maxDegree: MAX_WORD_DEGREE,
  compare: Rational.Ord.compare,
  split: (f) =>
    E.map((parts: Integers[]) => parts.map((g) => wrap(overDenominator(g, g[g.length - 1]))))(
      splitIntegers(clearDenominators(coefficientsOf(f)).numerators),
    ),
})

const overFinite = <A>(F: Field<A>, finite: Finite<A>, compare: Compare<A>): Method<A> => ({
  maxDegree: MAX_FINITE_DEGREE,
  compare,
  finite,
  split: (f) => E.right(groupByDegree(finiteArithmetic(F, finite), f).split()),
})

const overPrimeField = (F: Field<bigint>, modulus: bigint): Method<bigint> => {
  const method = overFinite(F, primeField(modulus), (a, b) =>
    Integer.Ord.compare(residue(a, modulus), residue(b, modulus)),
  )
  if (modulus > MAX_WORD_MODULUS) return method
  const prime = Number(modulus)
  const split: Split<bigint> = (f) => {
    const parts = groupByDegree(wordArithmetic(prime), toWords(coefficientsOf(f), prime)).split()
    return E.right(parts.map((g) => wrap(fromWords(g, prime))))
  }
  return { ...method, maxDegree: MAX_WORD_DEGREE, split }
}

const overExtension = <A>(extension: Extension<A>): Method<Polynomial<A>> | undefined => {
  const { field, base } = extension
  const below = methodFor(base)
  if (below === undefined) return undefined
  const length = degree(field.modulus)
  const compare = comparePolynomials(below.compare)
  if (below.finite !== undefined)
    return overFinite(field, extensionField(base, below.finite, length), compare)
  const maxDegree = Math.floor(Math.min(below.maxDegree, MAX_NORM_DEGREE) / length)
  return { maxDegree, compare, split: splitByNorm(extension, below.split) }
}

const select = (R: object): unknown => {
  const builtin = builtinOf(R)
  if (builtin?.kind === 'Integer') return overIntegers()
  if (builtin?.kind === 'Rational') return overRationals()
  if (builtin?.kind === 'Modular' && builtin.prime) return overPrimeField(R as Field<bigint>, builtin.modulus)
  const extension = extensionOf(R)
  return extension && overExtension(extension)
}

/** The method for a dictionary, if there is one. */
export const methodFor = <A>(R: EuclideanRing<A>): Method<A> | undefined => select(R) as Method<A> | undefined
