import { invertModulo, multiplyModulo } from '../../kernel/modular'
import { divideWords, gcdOfWords, multiplyWords, scaleWords, type Words } from '../../kernel/polynomial'
import { residue } from '../../kernel/primitives'
import type { FiniteArithmetic } from './splitting'

// Up to this prime, a sum of 2¹⁴ products of residues is exact.
const MAX_LAZY_PRIME = 2 ** 20

/** Polynomials modulo a prime of at most 32 bits. */
export const wordArithmetic = (prime: number): FiniteArithmetic<Words> => {
  const reduce = (sums: number[]): Words => {
    for (let i = 0; i < sums.length; i++) sums[i] = residue(sums[i], prime)
    while (sums.length > 0 && sums[sums.length - 1] === 0) sums.pop()
    return sums
  }
  const addMultiple = (sums: number[], b: Words, factor: number): number[] => {
    while (sums.length < b.length) sums.push(0)
    if (prime <= MAX_LAZY_PRIME) for (let i = 0; i < b.length; i++) sums[i] += factor * b[i]
    else for (let i = 0; i < b.length; i++) sums[i] += multiplyModulo(factor, b[i], prime)
    return sums
  }
  return {
    order: BigInt(prime),
    one: [1],
    x: [0, 1],
    degree: (a) => a.length - 1,
    add: (a, b) => reduce(addMultiple(a.slice(), b, 1)),
    sub: (a, b) => reduce(addMultiple(a.slice(), b, -1)),
    mul: (a, b) => multiplyWords(a, b, prime),
    div: (a, b) => divideWords(a, b, prime)[0],
    mod: (a, b) => (a.length < b.length ? a : divideWords(a, b, prime)[1]),
    gcd: (a, b) => gcdOfWords(a, b, prime),
    combine: (rows, a) => reduce(a.reduce((sums: number[], c, i) => addMultiple(sums, rows[i], c), [])),
    random: (length, next) => reduce(Array.from({ length }, next)),
  }
}

/** The monic multiple of a polynomial that is not zero. */
export const monicWords = (a: Words, prime: number): Words =>
  scaleWords(a, invertModulo(a[a.length - 1], prime), prime)

/** The inverse of `a` modulo `m`, to which it is coprime. */
export const invertWords = (a: Words, m: Words, prime: number): Words => {
  const { sub, mul, mod } = wordArithmetic(prime)
  let [previous, current] = [m, mod(a, m)]
  let [previousFactor, factor]: Words[] = [[], [1]]
  while (current.length > 1) {
    const [quotient, rest] = divideWords(previous, current, prime)
    ;[previous, current] = [current, rest]
    ;[previousFactor, factor] = [factor, sub(previousFactor, mul(quotient, factor))]
  }
  return scaleWords(factor, invertModulo(current[0], prime), prime)
}
