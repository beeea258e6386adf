// Quadratic interval refinement: the secant guesses a part of the cell, and exact signs confirm the guess.
import { bitLength } from '../../number/bits'
import { type Cell, type Integers, subcell, valueAt } from './dyadic'

/** Narrows a cell, across which `p` changes sign once, to a width of at most `2^-target`. */
export const narrow = (p: Integers, start: Cell, target: number): Cell => {
  const degree = BigInt(p.length - 1)
  let cell = start
  let [low, high] = [valueAt(p, cell.lower, cell.bits), valueAt(p, cell.upper, cell.bits)]
  let speed = 1
  while (cell.lower !== cell.upper) {
    const missing = target + bitLength(cell.upper - cell.lower - 1n) - Number(cell.bits)
    if (missing <= 0) break
    const bits = BigInt(Math.min(speed, missing))
    const steps = 1n << bits
    const valueAtMark = (mark: bigint): bigint =>
      valueAt(p, subcell(cell, mark, mark, bits).lower, cell.bits + bits)
    const guess = bits === 1n ? 1n : ((2n * steps * low) / (low - high) + 1n) >> 1n
    const atGuess = valueAtMark(guess)
    if (atGuess === 0n) return subcell(cell, guess, guess, bits)
    const isAbove = atGuess < 0n === low < 0n
    const next = isAbove ? guess + 1n : guess - 1n
    const atNext =
      next === 0n ? low << (bits * degree) : next === steps ? high << (bits * degree) : valueAtMark(next)
    if (atNext === 0n) return subcell(cell, next, next, bits)
    if (atNext < 0n === atGuess < 0n) {
      speed = Number(bits >> 1n)
      continue
    }
    cell = isAbove ? subcell(cell, guess, next, bits) : subcell(cell, next, guess, bits)
    ;[low, high] = isAbove ? [atGuess, atNext] : [atNext, atGuess]
    speed *= 2
  }
  return cell
}
