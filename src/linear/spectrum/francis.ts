// The QR algorithm with Francis's double shift, under which a real matrix stays real.
import * as E from '#fp/Either'
import { type NoConvergence, noConvergence } from '../errors'
import { clearColumn, lengthOf, nearOne, reflect, type Work } from './similarity'

// After this many sweeps without a split, the shifts are perturbed and the test for a split is eased.
const PATIENCE = 10

const corner = <A>({ h, n }: Work<A>, k: number): A[] => [
  h[(k - 1) * n + k - 1],
  h[(k - 1) * n + k],
  h[k * n + k - 1],
  h[k * n + k],
]

// Whether entry (k, k − 1) is negligible, in a matrix whose largest entries are about one.
const splitsAt = <A>(work: Work<A>, k: number, stalled: number): boolean => {
  const { F, h, n } = work
  const { log2Abs, precision, underflow = -Infinity } = F
  const below = log2Abs(h[k * n + k - 1])
  if (below <= underflow + 2 * precision) return true
  if (below > Math.log2(n) + 8 - precision) return false
  if (stalled >= 3 * PATIENCE) return below <= 1 - precision
  const [a, b, , d] = corner(work, k)
  if (below > Math.max(log2Abs(a), log2Abs(d)) + 1 - precision) return false
  // Ahues and Tisseur's test, which spares the small eigenvalues of a graded matrix.
  return stalled >= PATIENCE || below + log2Abs(b) <= log2Abs(d) + log2Abs(F.sub(a, d)) + 1 - precision
}

// A 2×2 matrix whose eigenvalues break the symmetry on which the usual shifts stall.
const exceptionalShifts = <A>(work: Work<A>, k: number, round: number): A[] => {
  const { F, h, n } = work
  const size = lengthOf(work, [h[k * n + k - 1], h[(k - 1) * n + k - 2]])
  const sixteenths = (count: number): A =>
    F.div(F.mul(F.fromInteger(BigInt(count)), size), F.fromInteger(16n))
  const centre = F.add(h[k * n + k], sixteenths(round % 2 === 1 ? 12 : -9))
  return [centre, sixteenths(-7), size, centre]
}

const sweep = <A>(work: Work<A>, shifts: A[], low: number, high: number): void => {
  const { sub, add, mul } = work.F
  const entries = [...shifts, ...corner(work, low + 1), work.h[(low + 2) * work.n + low + 1]]
  const [[a, b, c, d, h00, h01, h10, h11, h21]] = nearOne(work.scale, entries)
  // The first column of (H − λ₁)(H − λ₂), from differences, so that close eigenvalues do not cancel.
  const first = [
    add(sub(mul(sub(h00, a), sub(h00, d)), mul(b, c)), mul(h01, h10)),
    mul(h10, add(sub(h00, a), sub(h11, d))),
    mul(h10, h21),
  ]
  reflect(work, first, low, low, high)
  for (let k = low; k < high - 1; k++) clearColumn(work, k, Math.min(3, high - k), low, high)
}

/** The row-major 1×1 and 2×2 diagonal blocks of a Schur form. The largest entries must be about one. */
export const schurBlocks = <A>(work: Work<A>): E.Either<NoConvergence, A[][]> => {
  const { F, h, n } = work
  for (let k = 0; k < n - 2; k++) clearColumn(work, k, n - k - 1, 0, n - 1)
  // At a multiple eigenvalue each sweep gains only a few bits.
  const limit = 30 * Math.max(10, n) * Math.ceil(F.precision / 53)
  const blocks: A[][] = []
  for (let high = n - 1, stalled = 0, steps = 0; high >= 0;) {
    let low = high
    while (low > 0 && !splitsAt(work, low, stalled)) low--
    if (low > 0) h[low * n + low - 1] = F.zero
    if (high - low < 2) {
      blocks.push(low === high ? [h[low * n + low]] : corner(work, high))
      high = low - 1
      stalled = 0
    } else {
      if (steps++ === limit) return E.left(noConvergence('The eigenvalues', limit))
      const round = ++stalled / PATIENCE
      sweep(
        work,
        Number.isInteger(round) ? exceptionalShifts(work, high, round) : corner(work, high),
        low,
        high,
      )
    }
  }
  return E.right(blocks)
}
