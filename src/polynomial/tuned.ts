// The one place where a built-in dictionary is matched with its polynomial algorithms.
import { builtinOf } from '../algebra/builtin'
import type { Semiring } from '../algebra/Semiring'
import { MAX_WORD_MODULUS } from '../kernel/modular'
import { divideWords, gcdOfWords, multiplyWords } from '../kernel/polynomial'
import { abs, bitLength, log2Abs } from '../number/bits'
import type { Rational } from '../number/fraction'
import { residue } from '../number/residue'
import {
  clearDenominators,
  divideIntegers,
  integerContent,
  overDenominator,
  primitiveIntegers,
} from './univariate/integers'
import { multiplyIntegers } from './univariate/kronecker'
import type { Divided } from './univariate/longDivision'
import { gcdOfIntegers } from './univariate/modularGcd'
import { fromWords, toWords } from './univariate/words'

type Binary<A, B> = (a: ReadonlyArray<A>, b: ReadonlyArray<A>) => B

/** Faster ways to the results of the generic algorithms, on the coefficients of polynomials that are not zero. */
export interface Tuned<A> {
  readonly multiply?: Binary<A, A[]>
  readonly divide?: Binary<A, Divided<A>>
  /** The quotient, if there is no remainder. */
  readonly divideExactly?: Binary<A, A[] | undefined>
  readonly gcd?: Binary<A, A[]>
  /** For fractions, the way to the integers, where algorithms need no gcd at every step. */
  readonly clearDenominators?: (a: ReadonlyArray<A>) => ReturnType<typeof clearDenominators>
  /** A bound on the bits in a coefficient of the k-th power. */
  readonly powerBits?: (a: ReadonlyArray<A>, k: number) => number
}

// Up to this many terms in the shorter factor, SIMD loops beat a Kronecker product.
const WORD_PRODUCT_TERMS = 512

const none: Tuned<never> = {}

const log2Norm = (a: ReadonlyArray<bigint>): number => log2Abs(a.reduce((sum, c) => sum + abs(c), 0n))

const integers: Tuned<bigint> = {
  multiply: multiplyIntegers,
  divideExactly: divideIntegers,
  gcd: gcdOfIntegers,
  powerBits: (a, k) => k * log2Norm(a),
}

const rationals: Tuned<Rational> = {
  clearDenominators,
  multiply: (a, b) => {
    const [left, right] = [a, b].map(clearDenominators)
    return overDenominator(
      multiplyIntegers(left.numerators, right.numerators),
      left.denominator * right.denominator,
    )
  },
  // By Gauss's lemma, a primitive divisor over the rationals is one over the integers.
  divideExactly: (a, b) => {
    const [left, right] = [a, b].map(clearDenominators)
    const quotient = divideIntegers(left.numerators, primitiveIntegers(right.numerators))
    const denominator = left.denominator * integerContent(right.numerators)
    return (
      quotient &&
      overDenominator(
        quotient.map((c) => c * right.denominator),
        denominator,
      )
    )
  },
  gcd: (a, b) => {
    const common = gcdOfIntegers(clearDenominators(a).numerators, clearDenominators(b).numerators)
    return overDenominator(common, common[common.length - 1])
  },
  powerBits: (a, k) => {
    const { numerators, denominator } = clearDenominators(a)
    return k * (log2Norm(numerators) + log2Abs(denominator))
  },
}

const residues = (modulus: bigint): Required<Pick<Tuned<bigint>, 'multiply' | 'powerBits'>> => ({
  multiply: (a, b) => multiplyIntegers(a, b).map((c) => residue(c, modulus)),
  powerBits: () => bitLength(modulus),
})

const wordResidues = (modulus: bigint): Tuned<bigint> => {
  const prime = Number(modulus)
  const { multiply, powerBits } = residues(modulus)
  return {
    powerBits,
    multiply: (a, b) =>
      Math.min(a.length, b.length) > WORD_PRODUCT_TERMS
        ? multiply(a, b)
        : fromWords(multiplyWords(toWords(a, prime), toWords(b, prime), prime), prime),
    divide: (a, b) => {
      const [quotient, remainder] = divideWords(toWords(a, prime), toWords(b, prime), prime)
      return [fromWords(quotient, prime), fromWords(remainder, prime)]
    },
    gcd: (a, b) => fromWords(gcdOfWords(toWords(a, prime), toWords(b, prime), prime), prime),
  }
}

const select = (R: object): unknown => {
  const builtin = builtinOf(R)
  switch (builtin?.kind) {
    case 'Integer':
      return integers
    case 'Rational':
      return rationals
    case 'Modular':
      return (builtin.prime && builtin.modulus <= MAX_WORD_MODULUS ? wordResidues : residues)(builtin.modulus)
    default:
      return none
  }
}

/** The tuned paths of a dictionary. */
export const tunedFor = <A>(R: Semiring<A>): Tuned<A> => select(R) as Tuned<A>
