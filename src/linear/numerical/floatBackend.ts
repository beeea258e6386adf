import * as E from '#fp/Either'
import { floatArithmetic } from '../../kernel/arithmetic'
import { load, read } from '../../kernel/block'
import { allocateFloats, exponentOf, timesPowerOfTwo } from '../../kernel/floats'
import { factor, pivotsOf, substitute, substituteLeft } from '../../kernel/lu'
import { allocate, type Block, type Workspace } from '../../kernel/workspace'
import * as Float64 from '../../number/Float64'
import { copyOut, entriesOf, type Matrix, wrap } from '../dense/storage'
import type { Backend, ScaledLU } from './backend'
import type { Scaling } from './scaling'

const exponents = (a: Matrix<number>): ArrayLike<number> => {
  const entries = entriesOf(a)
  const result = allocateFloats(entries.length)
  for (let i = 0; i < entries.length; i++) result[i] = exponentOf(entries[i])
  return result
}

// Gives the largest row sum, which it finds on the way.
const writeScaled = (
  { heap }: Workspace,
  block: Block,
  entries: ArrayLike<number>,
  { rows, columns }: Scaling,
): number => {
  let norm = 0
  for (let i = 0, n = block.rows; i < n; i++) {
    let sum = 0
    for (let j = 0; j < n; j++) {
      const x = timesPowerOfTwo(entries[i * n + j], rows[i] + columns[j])
      heap[block.at + i * block.stride + j] = x
      sum += Math.abs(x)
    }
    if (sum > norm) norm = sum
  }
  return norm
}

const largestInUpper = ({ heap }: Workspace, { at, stride, rows: n }: Block): number => {
  let largest = 0
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      const size = Math.abs(heap[at + i * stride + j])
      if (size > largest) largest = size
    }
  }
  return largest
}

const factorScaled = (workspace: Workspace, a: Matrix<number>, scaling: Scaling): ScaledLU<number> => {
  const block = allocate(workspace, a.rows, a.rows)
  const norm = writeScaled(workspace, block, entriesOf(a), scaling)
  const lu = factor(floatArithmetic(workspace), block)
  return {
    rowSwaps: lu.swaps,
    columnSwaps: [],
    singular: lu.divisors.includes(0),
    scaling,
    log2Norm: Math.log2(norm),
    log2Growth: Math.log2(largestInUpper(workspace, block)),
    pivots: () => pivotsOf(lu),
    solve: (b) => {
      const x = load(workspace, b.rows, b.columns, entriesOf(b))
      substitute(lu, x)
      return wrap(b.rows, b.columns, read(workspace, x))
    },
    solveLeft: (b) => {
      const x = load(workspace, b.length, 1, b)
      substituteLeft(lu, x)
      return copyOut(read(workspace, x))
    },
  }
}

/** The backend of floats. Its factors live in the workspace, and are valid only while that is lent. */
export const floatBackend = (workspace: Workspace): Backend<number> => ({
  ring: Float64.Field,
  bits: 1,
  exponentOf,
  shift: timesPowerOfTwo,
  fromSmall: (integer) => integer,
  exponents,
  factor: (a, scaling) => E.right(factorScaled(workspace, a, scaling)),
})
