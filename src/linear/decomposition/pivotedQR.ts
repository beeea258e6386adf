import { part } from '../../kernel/block'
import type { Block } from '../../kernel/workspace'
import type { Matrix } from '../dense/storage'
import { applyAdjoint, formProduct, makeReflector, norm, type Reflectors, trailing } from './householder'
import { magnitude, type Scalars, twoToMinus } from './scalars'
import { substituteBack } from './triangular'
import { place, type Space, withSpace } from './vectors'

/** A·P = Q·R for a matrix whose entries are not much larger than one. */
export interface PivotedQR<A, R> {
  /** R above the diagonal, and the reflectors of Q from the diagonal down. */
  readonly packed: Matrix<A>
  readonly weights: ReadonlyArray<A>
  readonly diagonal: ReadonlyArray<R>
  /** For each column of Q·R, its index in A. */
  readonly order: ReadonlyArray<number>
}

interface Column<R> {
  readonly index: number
  /** The length of the part that is not yet reduced. */
  length: R
  /** Updates that bring the length below this have cost it half its digits, so it is measured again. */
  floor: R
}

// Takes row k out of the lengths of the later columns, and gives the place of the longest.
const shorten = <A, R>(
  S: Space<A, R>,
  block: Block,
  columns: Column<R>[],
  k: number,
  shrinkage: R,
): number => {
  const { real: K } = S
  let longest = k + 1
  for (let j = k + 1; j < columns.length; j++) {
    const column = columns[j]
    if (K.equals(column.length, K.zero)) continue
    const share = K.div(S.abs(S.get(place(block, j, k))), column.length)
    column.length = K.mul(column.length, K.sqrt(magnitude(K, K.sub(K.one, K.mul(share, share)))))
    if (K.compare(column.length, column.floor) <= 0) {
      column.length = norm(S, place(block, j, k + 1), block.columns - k - 1)
      column.floor = K.mul(column.length, shrinkage)
    }
    if (K.compare(column.length, columns[longest].length) > 0) longest = j
  }
  return longest
}

// Powell and Reid: a reflection that starts from the largest entry mixes no large row into a small one.
const raiseLargestRow = <A, R>(S: Space<A, R>, block: Block, k: number, rowOrder: number[]): void => {
  let [best, largest] = [k, S.real.zero]
  for (let i = k; i < block.columns; i++) {
    const size = S.abs(S.get(place(block, k, i)))
    if (S.real.compare(size, largest) > 0) [best, largest] = [i, size]
  }
  if (best === k) return
  for (let j = 0; j < block.rows; j++) S.swap(place(block, j, k), place(block, j, best), 1)
  ;[rowOrder[k], rowOrder[best]] = [rowOrder[best], rowOrder[k]]
}

const factorBlock = <A, R>(S: Space<A, R>, block: Block, rowOrder?: number[]): PivotedQR<A, R> => {
  const { field: F, real: K } = S
  const { rows: n, columns: m } = block
  const shrinkage = twoToMinus(K, K.precision / 4)
  const columns = Array.from({ length: n }, (_, index): Column<R> => {
    const length = norm(S, place(block, index), m)
    return { index, length, floor: K.mul(length, shrinkage) }
  })
  let best = columns.reduce((i, { length }, j) => (K.compare(length, columns[i].length) > 0 ? j : i), 0)
  const weights: A[] = []
  const diagonal: R[] = []
  for (let k = 0; k < Math.min(m, n); k++) {
    S.swap(place(block, k), place(block, best), m)
    ;[columns[k], columns[best]] = [columns[best], columns[k]]
    if (rowOrder !== undefined) raiseLargestRow(S, block, k, rowOrder)
    const { weight, image } = makeReflector(S, place(block, k, k), m - k)
    weights.push(weight)
    diagonal.push(image)
    S.reflect(trailing(block, k + 1, k), place(block, k, k), F.neg(S.conjugate(weight)))
    best = shorten(S, block, columns, k, shrinkage)
  }
  return { packed: S.store(block), weights, diagonal, order: columns.map(({ index }) => index) }
}

/** Factors a·radix^exponent, always taking the longest column that is left. */
export const pivotedQR = <A, R>(scalars: Scalars<A, R>, a: Matrix<A>, exponent: number): PivotedQR<A, R> =>
  withSpace(scalars, (S) => factorBlock(S, S.load(a, exponent)))

/** Factors a matrix with its rows exchanged too. For each row of Q·R, `rowOrder` has its index in A. */
export const fullyPivotedQR = <A, R>(
  scalars: Scalars<A, R>,
  a: Matrix<A>,
): PivotedQR<A, R> & { readonly rowOrder: ReadonlyArray<number> } => {
  const rowOrder = Array.from({ length: a.rows }, (_, i) => i)
  return { ...withSpace(scalars, (S) => factorBlock(S, S.load(a, 0), rowOrder)), rowOrder }
}

/** The reflectors of Q, in scratch memory. Their block holds the columns of R too. */
export const loadReflectors = <A, R>(
  S: Space<A, R>,
  { packed, weights }: PivotedQR<A, R>,
): Reflectors<A> => ({
  block: S.load(packed, 0),
  weights,
  offset: 0,
})

/** The first `count` columns of Q. */
export const columnsOfQ = <A, R>(scalars: Scalars<A, R>, qr: PivotedQR<A, R>, count: number): Matrix<A> =>
  withSpace(scalars, (S) => S.store(formProduct(S, loadReflectors(S, qr), count)))

/** R·radix^exponent. */
export const upperFactor = <A, R>(
  scalars: Scalars<A, R>,
  { packed, diagonal }: PivotedQR<A, R>,
  exponent: number,
): Matrix<A> =>
  withSpace(scalars, (S) => {
    const r = part(S.load(packed, exponent), 0, 0, packed.columns, diagonal.length)
    diagonal.forEach((x, k) => {
      S.erase(place(r, k, k), r.columns - k)
      S.set(place(r, k, k), S.shift(S.fromReal(x), exponent))
    })
    return S.store(r)
  })

/** Qᴴ·B, with its first `rank` rows then solved against the leading block of R. */
export const projectAndSolve = <A, R>(
  scalars: Scalars<A, R>,
  qr: PivotedQR<A, R>,
  rank: number,
  b: Matrix<A>,
): Matrix<A> =>
  withSpace(scalars, (S) => {
    const [q, x, diagonal] = [loadReflectors(S, qr), S.load(b, 0), qr.diagonal.slice(0, rank)]
    applyAdjoint(S, q, x)
    for (let j = 0; j < x.rows; j++) substituteBack(S, q.block, diagonal, place(x, j))
    return S.store(x)
  })

/** For each index, its place in `order`. */
export const inverseOrder = (order: ReadonlyArray<number>): number[] => {
  const places = [...order]
  order.forEach((index, k) => (places[index] = k))
  return places
}
