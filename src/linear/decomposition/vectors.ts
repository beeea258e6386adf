// The loops that all decompositions are written over: on the SIMD kernels for floats, else through a dictionary.
import { builtinOf } from '../../algebra/builtin'
import { clear } from '../../kernel/block'
import { exponentOf, timesPowerOfTwo } from '../../kernel/floats'
import { allocate, type Block, reserve, withWorkspace, type Workspace } from '../../kernel/workspace'
import { at, entriesOf, type Matrix, tabulate, wrap } from '../dense/storage'
import type { Scalars } from './scalars'

/** Vectors as positions in scratch memory. Each row of a block is one vector: a column of its matrix. */
export interface Vectors<A, R> {
  /** `count` zero vectors. */
  readonly zeros: (count: number, length: number) => Block
  /** The columns of a·radix^exponent. */
  readonly load: (a: Matrix<A>, exponent: number) => Block
  /** The matrix that has the vectors as its columns. */
  readonly store: (block: Block) => Matrix<A>
  /** The place of the leading digit of the largest entry: −∞ for zeros, and NaN if one is not finite. */
  readonly largestExponent: (a: Matrix<A>) => number
  readonly get: (position: number) => A
  readonly set: (position: number, value: A) => void
  readonly erase: (x: number, length: number) => void
  readonly divide: (x: number, divisor: A, length: number) => void
  /** Σ conj(xᵢ)·yᵢ. */
  readonly dot: (x: number, y: number, length: number) => A
  /** y += factor·x. */
  readonly addMultiple: (y: number, x: number, factor: A, length: number) => void
  /** y += factor·dot(v, y)·v for each vector y of a block. */
  readonly reflect: (block: Block, v: number, factor: A) => void
  /** (x, y) = (cosine·x + sine·y, cosine·y − sine·x). */
  readonly rotate: (x: number, y: number, cosine: R, sine: R, length: number) => void
  readonly swap: (x: number, y: number, length: number) => void
}

/** Scalars with their vectors. */
export interface Space<A, R> extends Scalars<A, R>, Vectors<A, R> {}

/** The position of entry `i` of vector `j`. */
export const place = (block: Block, j: number, i = 0): number => block.at + j * block.stride + i

// The largest power of two by which one product can shift a float.
const LONGEST_SHIFT = 1000

// A copy in free memory, which is valid until the next allocation.
const stage = (workspace: Workspace, entries: ArrayLike<number>): number => {
  const start = reserve(workspace, entries.length)
  workspace.heap.set(entries, start)
  workspace.top = start
  return start
}

const floatVectors = (workspace: Workspace): Vectors<number, number> => ({
  zeros: (count, length) => {
    const block = allocate(workspace, count, length)
    clear(workspace, block)
    return block
  },
  load: (a, exponent) => {
    const { rows, columns } = a
    const block = allocate(workspace, columns, rows)
    const near = Math.abs(exponent) <= LONGEST_SHIFT
    const from = stage(
      workspace,
      near ? entriesOf(a) : Float64Array.from(entriesOf(a), (x) => timesPowerOfTwo(x, exponent)),
    )
    workspace.primitives.transpose(
      block.at,
      block.stride,
      from,
      columns,
      rows,
      columns,
      near ? timesPowerOfTwo(1, exponent) : 1,
    )
    return block
  },
  store: ({ at: from, stride, rows: columns, columns: rows }) => {
    const to = reserve(workspace, rows * columns)
    workspace.primitives.transpose(to, columns, from, stride, columns, rows, 1)
    workspace.top = to
    return wrap(rows, columns, workspace.heap.slice(to, to + rows * columns))
  },
  largestExponent: (a) => {
    const start = stage(workspace, entriesOf(a))
    return exponentOf(workspace.primitives.largest(start, a.rows * a.columns))
  },
  erase: (x, length) => void workspace.heap.fill(0, x, x + length),
  divide: (x, divisor, length) => workspace.primitives.divide(x, divisor, length),
  get: (position) => workspace.heap[position],
  set: (position, value) => void (workspace.heap[position] = value),
  dot: (x, y, length) => workspace.primitives.dot(x, y, length),
  addMultiple: (y, x, factor, length) => workspace.primitives.addMultiple(y, x, factor, length),
  reflect: (block, v, factor) =>
    workspace.primitives.reflect(block.at, block.stride, block.rows, v, factor, block.columns),
  rotate: (x, y, cosine, sine, length) => workspace.primitives.rotate(x, y, cosine, sine, length),
  swap: (x, y, length) => workspace.primitives.swap(x, y, length),
})

const genericVectors = <A, R>(scalars: Scalars<A, R>): Vectors<A, R> => {
  const { field, conjugate, fromReal, shift } = scalars
  const { zero, add, sub, mul } = field
  const heap: A[] = []
  const append = (count: number, length: number, entry: (j: number, i: number) => A): Block => {
    const block = { at: heap.length, stride: length, rows: count, columns: length }
    for (let j = 0; j < count; j++) for (let i = 0; i < length; i++) heap.push(entry(j, i))
    return block
  }
  const dot = (x: number, y: number, length: number): A => {
    let sum = zero
    for (let i = 0; i < length; i++) sum = add(sum, mul(conjugate(heap[x + i]), heap[y + i]))
    return sum
  }
  const addMultiple = (y: number, x: number, factor: A, length: number): void => {
    for (let i = 0; i < length; i++) heap[y + i] = add(heap[y + i], mul(factor, heap[x + i]))
  }
  return {
    zeros: (count, length) => append(count, length, () => zero),
    load: (a, exponent) => append(a.columns, a.rows, (j, i) => shift(at(a, i, j), exponent)),
    store: (block) => tabulate(block.columns, block.rows, (i, j) => heap[place(block, j, i)]),
    largestExponent: (a) =>
      Array.from(entriesOf(a)).reduce((top, x) => Math.max(top, scalars.exponentOf(x)), -Infinity),
    erase: (x, length) => void heap.fill(zero, x, x + length),
    divide: (x, divisor, length) => {
      for (let i = 0; i < length; i++) heap[x + i] = field.div(heap[x + i], divisor)
    },
    get: (position) => heap[position],
    set: (position, value) => void (heap[position] = value),
    dot,
    addMultiple,
    reflect: (block, v, factor) => {
      for (let j = 0, y = block.at; j < block.rows; j++, y += block.stride)
        addMultiple(y, v, mul(factor, dot(v, y, block.columns)), block.columns)
    },
    rotate: (x, y, cosine, sine, length) => {
      const [c, s] = [fromReal(cosine), fromReal(sine)]
      for (let i = 0; i < length; i++) {
        const held = heap[x + i]
        heap[x + i] = add(mul(c, held), mul(s, heap[y + i]))
        heap[y + i] = sub(mul(c, heap[y + i]), mul(s, held))
      }
    },
    swap: (x, y, length) => {
      for (let i = 0; i < length; i++) [heap[x + i], heap[y + i]] = [heap[y + i], heap[x + i]]
    },
  }
}

// The engine drops code that it compiled for a closure once that is collected, so each workspace keeps its own.
const floatSpaces = /* @__PURE__ */ new WeakMap<Workspace, unknown>()

const floatSpace = <A, R>(scalars: Scalars<A, R>, workspace: Workspace): Space<A, R> => {
  if (!floatSpaces.has(workspace)) floatSpaces.set(workspace, { ...scalars, ...floatVectors(workspace) })
  return floatSpaces.get(workspace) as Space<A, R>
}

/** Lends scratch memory. No block may outlive `use`. */
export const withSpace = <A, R, B>(scalars: Scalars<A, R>, use: (space: Space<A, R>) => B): B =>
  builtinOf(scalars.field)?.kind === 'Float64'
    ? withWorkspace((workspace) => use(floatSpace(scalars, workspace)))
    : use({ ...scalars, ...genericVectors(scalars) })
