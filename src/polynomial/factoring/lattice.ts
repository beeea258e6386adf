// The LLL algorithm in integers alone, so that what it says about lengths is proved.
import { abs } from '../../number/bits'
import { nearestInteger } from '../../number/fraction'

/** The steps that a computation may still take. */
export interface Budget {
  steps: number
}

const dot = (u: ReadonlyArray<bigint>, v: ReadonlyArray<bigint>): bigint =>
  u.reduce((sum, x, i) => sum + x * v[i], 0n)

/**
 * Reduces independent rows in place, and keeps those needed to span every lattice vector of squared
 * length up to `bound`. Gives false if the budget runs out.
 */
export const keepShort = (rows: bigint[][], bound: bigint, budget: Budget): boolean => {
  // gram[k] is the Gram determinant of the first k rows; mu[k][j] / gram[j + 1] is a Gram–Schmidt coefficient.
  const gram = [1n]
  const mu: bigint[][] = []

  const orthogonalize = (k: number): void => {
    mu[k] = []
    for (let j = 0; j <= k; j++) {
      let u = dot(rows[k], rows[j])
      for (let i = 0; i < j; i++) u = (gram[i + 1] * u - mu[k][i] * mu[j][i]) / gram[i]
      if (j < k) mu[k][j] = u
      else gram[k + 1] = u
    }
    budget.steps -= k * k
  }

  const shorten = (k: number, j: number): void => {
    if (2n * abs(mu[k][j]) <= gram[j + 1]) return
    const q = nearestInteger(mu[k][j], gram[j + 1])
    for (let i = 0; i < rows[k].length; i++) rows[k][i] -= q * rows[j][i]
    mu[k][j] -= q * gram[j + 1]
    for (let i = 0; i < j; i++) mu[k][i] -= q * mu[j][i]
    budget.steps -= j
  }

  const exchange = (k: number, shorter: bigint): void => {
    const m = mu[k][k - 1]
    rows.splice(k - 1, 2, rows[k], rows[k - 1])
    mu.splice(k - 1, 2, mu[k].slice(0, -1), [...mu[k - 1], m])
    for (let i = k + 1; i < mu.length; i++) {
      const held = mu[i][k]
      mu[i][k] = (gram[k + 1] * mu[i][k - 1] - m * held) / gram[k]
      mu[i][k - 1] = (shorter * held + m * mu[i][k]) / gram[k + 1]
    }
    gram[k] = shorter
    budget.steps -= 4 * (mu.length - k)
  }

  orthogonalize(0)
  for (let k = 1; k < rows.length;) {
    if (budget.steps < 0) return false
    if (k === mu.length) orthogonalize(k)
    shorten(k, k - 1)
    const shorter = (gram[k - 1] * gram[k + 1] + mu[k][k - 1] ** 2n) / gram[k]
    if (4n * shorter < 3n * gram[k]) {
      exchange(k, shorter)
      k = Math.max(1, k - 1)
    } else {
      for (let j = k - 2; j >= 0; j--) shorten(k, j)
      k++
    }
  }
  // A vector that uses the last row is at least as long as that row's orthogonal part.
  while (gram[rows.length] > bound * gram[rows.length - 1]) rows.pop()
  return true
}
