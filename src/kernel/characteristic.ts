import type { Arithmetic } from './arithmetic'
import { clear, part, read, swapRows } from './block'
import { modularArithmetic, multiplyModulo } from './modular'
import { allocate, type Block, type Workspace } from './workspace'

// Each row operation is undone on the columns, so the matrix stays similar.
const toHessenberg = (arithmetic: Arithmetic, block: Block): void => {
  const { workspace } = arithmetic
  const n = block.rows
  const factors = allocate(workspace, n, 1)
  const at = (i: number, j: number): number => block.at + i * block.stride + j
  for (let k = 1; k + 1 < n; k++) {
    const { heap } = workspace
    let chosen = k
    while (chosen < n && heap[at(chosen, k - 1)] === 0) chosen++
    if (chosen === n) continue
    swapRows(workspace, block, k, chosen)
    for (let i = 0; chosen !== k && i < n; i++)
      [heap[at(i, k)], heap[at(i, chosen)]] = [heap[at(i, chosen)], heap[at(i, k)]]
    const rest = n - k - 1
    for (let i = 0; i < rest; i++) heap[factors.at + i] = -heap[at(k + 1 + i, k - 1)]
    arithmetic.divide(factors.at, rest, arithmetic.divisor(heap[at(k, k - 1)]))
    for (let i = 0; i < rest; i++)
      arithmetic.subtractMultiple(at(k + 1 + i, k - 1), at(k, k - 1), -heap[factors.at + i], rest + 2)
    arithmetic.subtractProduct(
      part(block, 0, k, n, 1),
      part(block, 0, k + 1, n, rest),
      part(factors, 0, 0, rest, 1),
    )
  }
}

/** The coefficients of det(x·I − A) modulo a prime, lowest first: O(n³). The block is overwritten. */
export const characteristicModulo = (workspace: Workspace, block: Block, prime: number): number[] => {
  const arithmetic = modularArithmetic(workspace, prime)
  const n = block.rows
  toHessenberg(arithmetic, block)
  // Row k is the polynomial of the leading k×k block, expanded along its last column.
  const leading = allocate(workspace, n + 1, n + 1)
  clear(workspace, leading)
  const { heap } = workspace
  const row = (k: number): number => leading.at + k * leading.stride
  heap[row(0)] = 1
  for (let k = 0; k < n; k++) {
    heap.copyWithin(row(k + 1) + 1, row(k), row(k) + k + 1)
    for (let i = k, chain = 1; i >= 0 && chain !== 0; i--) {
      const entries = block.at + i * block.stride
      arithmetic.subtractMultiple(row(k + 1), row(i), multiplyModulo(chain, heap[entries + k], prime), i + 1)
      if (i > 0) chain = multiplyModulo(chain, heap[entries + i - 1], prime)
    }
  }
  return Array.from(read(workspace, part(leading, n, 0, 1, n + 1)))
}
