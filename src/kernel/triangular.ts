import type { Arithmetic } from './arithmetic'
import { part } from './block'
import type { Block } from './workspace'

/** Recursion stops at this size, where a block product no longer pays. */
export const LEAF = 8

/** Where to halve `n > LEAF`, on a multiple of the leaf size so that tiles stay whole. */
export const halve = (n: number): number => LEAF * Math.ceil(n / (2 * LEAF))

/** Overwrites B with L⁻¹·B, for the unit lower triangle of `l`. */
export const solveLower = (arithmetic: Arithmetic, l: Block, b: Block): void => {
  const { rows: n, columns } = b
  if (b.stride === 1) {
    for (let i = 1; i < n; i++) arithmetic.subtractDot(b.at + i, l.at + i * l.stride, b.at, i)
  } else if (n <= LEAF) {
    for (let i = 1; i < n; i++) {
      for (let k = 0; k < i; k++) {
        const factor = arithmetic.workspace.heap[l.at + i * l.stride + k]
        arithmetic.subtractMultiple(b.at + i * b.stride, b.at + k * b.stride, factor, columns)
      }
    }
  } else {
    const h = halve(n)
    const [top, bottom] = [part(b, 0, 0, h, columns), part(b, h, 0, n - h, columns)]
    solveLower(arithmetic, l, top)
    arithmetic.subtractProduct(bottom, part(l, h, 0, n - h, h), top)
    solveLower(arithmetic, part(l, h, h, n - h, n - h), bottom)
  }
}

/** Overwrites B with U⁻¹·B, for the upper triangle of `u` with its prepared pivots. */
export const solveUpper = (
  arithmetic: Arithmetic,
  u: Block,
  divisors: ReadonlyArray<number>,
  b: Block,
): void => {
  const { rows: n, columns } = b
  if (b.stride === 1 || n <= LEAF) {
    for (let i = n - 1; i >= 0; i--) {
      const [row, target] = [u.at + i * u.stride, b.at + i * b.stride]
      if (b.stride === 1) arithmetic.subtractDot(target, row + i + 1, target + 1, n - i - 1)
      else {
        for (let k = i + 1; k < n; k++) {
          arithmetic.subtractMultiple(
            target,
            b.at + k * b.stride,
            arithmetic.workspace.heap[row + k],
            columns,
          )
        }
      }
      arithmetic.divide(target, columns, divisors[i])
    }
  } else {
    const h = halve(n)
    const [top, bottom] = [part(b, 0, 0, h, columns), part(b, h, 0, n - h, columns)]
    solveUpper(arithmetic, part(u, h, h, n - h, n - h), divisors.slice(h), bottom)
    arithmetic.subtractProduct(top, part(u, 0, h, h, n - h), bottom)
    solveUpper(arithmetic, u, divisors, top)
  }
}
