import type { Block } from '../../kernel/workspace'
import { at, type Matrix } from '../dense/storage'
import { applyAdjoint, formProduct, makeReflector, norm, type Reflectors, trailing } from './householder'
import { type Scalars, twoToMinus } from './scalars'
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

const exchange = <B>(list: B[], i: number, j: number): void => void ([list[i], list[j]] = [list[j], list[i]])

const factorBlock = <A, R>(S: Space<A, R>, block: Block): PivotedQR<A, R> => {
  const { field: F, real: K } = S
  const { rows: n, columns: m } = block
  const order = Array.from({ length: n }, (_, j) => j)
  const lengths = order.map((j) => norm(S, place(block, j), m))
  // A length that has shrunk by this factor through updates has lost half its digits, and is measured again.
  const shrinkage = twoToMinus(K, K.precision / 4)
  const floors = lengths.map((length) => K.mul(length, shrinkage))
  const weights: A[] = []
  const diagonal: R[] = []
  for (let k = 0; k < Math.min(m, n); k++) {
    let best = k
    for (let j = k + 1; j < n; j++) if (K.compare(lengths[j], lengths[best]) > 0) best = j
    S.swap(place(block, k), place(block, best), m)
    for (const list of [order, lengths, floors] as unknown[][]) exchange(list, k, best)
    const { weight, image } = makeReflector(S, place(block, k, k), m - k)
    weights.push(weight)
    diagonal.push(image)
    S.reflect(trailing(block, k + 1, k), place(block, k, k), F.neg(S.conjugate(weight)))
    for (let j = k + 1; j < n; j++) {
      if (K.equals(lengths[j], K.zero)) continue
      const share = K.div(S.abs(S.get(place(block, j, k))), lengths[j])
      const rest = K.sub(K.one, K.mul(share, share))
      lengths[j] = K.compare(rest, K.zero) > 0 ? K.mul(lengths[j], K.sqrt(rest)) : K.zero
      if (K.compare(lengths[j], floors[j]) > 0) continue
      lengths[j] = norm(S, place(block, j, k + 1), m - k - 1)
      floors[j] = K.mul(lengths[j], shrinkage)
    }
  }
  return { packed: S.store(block), weights, diagonal, order }
}

/** Factors a·radix^exponent, always taking the longest column that is left. */
export const pivotedQR = <A, R>(scalars: Scalars<A, R>, a: Matrix<A>, exponent: number): PivotedQR<A, R> =>
  withSpace(scalars, (S) => factorBlock(S, S.load(a, exponent)))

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

/** An entry of R. */
export const entryOfR = <A, R>(S: Scalars<A, R>, qr: PivotedQR<A, R>, i: number, j: number): A =>
  i < j ? at(qr.packed, i, j) : i === j ? S.fromReal(qr.diagonal[i]) : S.field.zero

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
