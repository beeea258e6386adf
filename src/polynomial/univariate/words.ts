import type { Words } from '../../kernel/polynomial'
import { residue } from '../../kernel/primitives'

/** Integer coefficients modulo a word-sized prime, without the zeros at their end. */
export const toWords = (coefficients: ReadonlyArray<bigint>, prime: number): number[] => {
  const big = BigInt(prime)
  const words = coefficients.map((c) => {
    const rounded = Number(c)
    return residue(Math.abs(rounded) < 2 ** 50 ? rounded : Number(c % big), prime)
  })
  while (words.length > 0 && words[words.length - 1] === 0) words.pop()
  return words
}

/** The representatives in `[0, prime)`. */
export const fromWords = (words: Words, prime: number): bigint[] =>
  words.map((x) => BigInt(x < 0 ? x + prime : x))
