import * as E from '#fp/Either'
import type { LimitExceeded } from '../../algebra/errors'
import type { Field } from '../../algebra/Field'
import type { Ring } from '../../algebra/Ring'
import { compress } from '../../linear/sparse/construction'
import { checkSparseSize, type SparseMatrix } from '../../linear/sparse/storage'
import { type Surface, toFlat } from '../core/model'
import { classify } from './classification'

/** The maps of the cellular chain complex. `edges` times `faces` is zero. */
export interface BoundaryOperators<A> {
  /** ∂₁, with a row for each vertex and a column for each edge. */
  readonly edges: SparseMatrix<A>
  /** ∂₂, with a row for each edge and a column for each face. */
  readonly faces: SparseMatrix<A>
}

/** The group Z^rank ⊕ Z/t₁ ⊕ Z/t₂ ⊕ …, for the orders t in `torsion`. */
export interface HomologyGroup {
  readonly rank: number
  readonly torsion: ReadonlyArray<bigint>
}

const incidences = <A>(R: Ring<A>, capacity: number) => {
  const rows = new Int32Array(capacity)
  const columns = new Int32Array(capacity)
  const values: A[] = []
  const minusOne = R.neg(R.one)
  return {
    put: (row: number, column: number, positive: boolean): void => {
      rows[values.length] = row
      columns[values.length] = column
      values.push(positive ? R.one : minusOne)
    },
    toMatrix: (height: number, width: number): E.Either<LimitExceeded, SparseMatrix<A>> =>
      E.flatMap(checkSparseSize(height, width, values.length), (shape) => {
        const n = values.length
        const entries = { rows: rows.subarray(0, n), columns: columns.subarray(0, n), values }
        return E.right(compress(R, shape, entries, (earlier, k) => R.add(earlier, values[k])))
      }),
  }
}

/**
 * The boundary operators over any ring, in linear time. Row or column k is the edge 4k, or the vertex or
 * face 2k. After those come a vertex for each edge's end that has none, and an edge across each open face.
 *
 * @example
 * const { faces } = Surface.boundaryOperators(Integer.EuclideanRing)(Surface.fromGluingWord('a a').right).right
 * assert.deepStrictEqual(SparseMatrix.toTriplets(faces), [[0, 0, 2n]])
 */
export const boundaryOperators =
  <A>(R: Ring<A>) =>
  (surface: Surface): E.Either<LimitExceeded, BoundaryOperators<A>> => {
    const { next, leftFace, initial, vertexEdge, faceEdge } = toFlat(surface)
    const faceCount = faceEdge.length
    let vertices = vertexEdge.length
    let edges = next.length >> 2
    const tails = new Int32Array(2 * edges)
    for (let h = 0; h < tails.length; h++) tails[h] = initial[2 * h] < 0 ? vertices++ : initial[2 * h] >> 1
    const first = incidences(R, 2 * (edges + faceCount))
    const second = incidences(R, 2 * edges + faceCount)
    for (let e = 0; e < next.length; e++) {
      if ((e & 1) === 0) first.put(tails[e >> 1], e >> 2, (e & 2) !== 0)
      if ((leftFace[e] & 1) === 1) continue
      second.put(e >> 2, leftFace[e] >> 1, (e & 2) === 0)
      if (next[e] >= 0) continue
      let backwards = e ^ 3
      while (next[backwards] >= 0) backwards = next[backwards]
      first.put(tails[(e ^ 2) >> 1], edges, false)
      first.put(tails[(backwards ^ 2) >> 1], edges, true)
      second.put(edges++, leftFace[e] >> 1, true)
    }
    return E.flatMap(first.toMatrix(vertices, edges), (ofEdges) =>
      E.map((faces: SparseMatrix<A>) => ({ edges: ofEdges, faces }))(second.toMatrix(edges, faceCount)),
    )
  }

/**
 * The integer homology groups H₀, H₁ and H₂. The classification determines them, so this is linear.
 *
 * @example
 * const klein = Surface.fromGluingWord('a b a⁻¹ b').right
 * assert.deepStrictEqual(Surface.homology(klein)[1], { rank: 1, torsion: [2n] })
 */
export const homology = (surface: Surface): readonly [HomologyGroup, HomologyGroup, HomologyGroup] => {
  const types = classify(surface)
  const torsion: bigint[] = []
  let cycles = 0
  let shells = 0
  for (const { orientable, genus, boundaryLoops } of types) {
    cycles += orientable ? 2 * genus : genus
    if (boundaryLoops > 0) cycles += boundaryLoops - 1
    else if (orientable) shells++
    else {
      cycles--
      torsion.push(2n)
    }
  }
  return [
    { rank: types.length, torsion: [] },
    { rank: cycles, torsion },
    { rank: shells, torsion: [] },
  ]
}

/**
 * The dimensions of H₀, H₁ and H₂ over a field. Linear.
 *
 * @example
 * const plane = Surface.fromGluingWord('a a').right
 * assert.deepStrictEqual(Surface.bettiNumbers(Rational.Field)(plane), [1, 0, 0])
 * assert.deepStrictEqual(Surface.bettiNumbers(Modular.getField(2n).right)(plane), [1, 1, 1])
 */
export const bettiNumbers =
  <A>(F: Field<A>) =>
  (surface: Surface): readonly [number, number, number] => {
    const [h0, h1, h2] = homology(surface)
    // By universal coefficients, each Z/2 shows in two dimensions where 2 = 0, and else in none.
    const extra = F.equals(F.add(F.one, F.one), F.zero) ? h1.torsion.length : 0
    return [h0.rank, h1.rank + extra, h2.rank + extra]
  }
