import * as E from '#fp/Either'
import { type InvalidBoundary, invalidBoundary, type UnusedEdge, unusedEdge } from '../errors'
import { NONE, toggle } from './indices'
import { fromFlat, type Surface } from './model'

/** Completes valid face tables, which it takes over, with the orbits of rotation as vertices: O(n). */
export const fromLinks = (next: Int32Array, leftFace: Int32Array, faceEdge: Int32Array): Surface => {
  const initial = new Int32Array(next.length).fill(NONE)
  let count = 0
  for (let start = 0; start < next.length; start += 2) {
    if (initial[start] !== NONE) continue
    // Turning right in the mirror image is turning left, which reaches the rest of a boundary vertex.
    for (let mirror = 0; mirror < 2; mirror++) {
      let e = start ^ mirror
      do {
        initial[e] = (2 * count) ^ mirror
        initial[e ^ 1] = initial[e] ^ 1
        e = next[e ^ 2]
      } while (e !== NONE && initial[e] === NONE)
    }
    count++
  }
  // A second pass spares a scratch table of two entries an edge.
  const vertexEdge = new Int32Array(count)
  for (let e = 0, k = 0; k < count; e += 2) if (initial[e] === 2 * k) vertexEdge[k++] = e
  return fromFlat({ next, leftFace, initial, faceEdge, vertexEdge })
}

type Rows = ReadonlyArray<ReadonlyArray<number>>

// Nothing is allocated by the size of an index: n entries that reach past edge n must skip an edge.
const countEdges = (rows: Rows): E.Either<InvalidBoundary | UnusedEdge, number> => {
  let entries = 0
  for (let i = 0; i < rows.length; i++) entries += rows[i].length
  const used = new Uint8Array(entries + 1)
  let largest = NONE
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    let gaps = 0
    for (let j = 0; j < row.length; j++) {
      const e = row[j]
      if (!Number.isInteger(e) || e < NONE) {
        return E.left(
          invalidBoundary('NotAnIndex', i, j, `holds ${String(e)}, which is neither an edge index nor -1`),
        )
      }
      if (e === NONE && ++gaps > 1) return E.left(invalidBoundary('SecondGap', i, j, 'holds -1 twice'))
      if (e !== NONE && e < 4 * entries) used[e >> 2] = 1
      if (e > largest) largest = e
    }
    if (row.length === gaps) return E.left(invalidBoundary('NoEdges', i, 0, 'has no edges'))
  }
  const count = used.indexOf(0)
  return largest < 4 * count ? E.right(count) : E.left(unusedEdge(4 * count))
}

const link = (rows: Rows, edgeCount: number): E.Either<InvalidBoundary, Surface> => {
  const next = new Int32Array(4 * edgeCount).fill(NONE)
  const leftFace = next.slice()
  const faceEdge = new Int32Array(rows.length)
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    for (let j = 0; j < row.length; j++) {
      const e = row[j]
      if (e === NONE) continue
      if (leftFace[e] !== NONE) {
        const detail = `lists edge ${e}, but row ${leftFace[e] >> 1} has that side already, as ${e ^ (3 * (leftFace[e] & 1))}`
        return E.left(invalidBoundary('SideUsedTwice', i, j, detail))
      }
      leftFace[e] = 2 * i
      leftFace[e ^ 3] = 2 * i + 1
      next[e] = row[j + 1 === row.length ? 0 : j + 1]
      next[e ^ 3] = toggle(row[(j === 0 ? row.length : j) - 1], 3)
    }
    faceEdge[i] = row[row[0] === NONE ? 1 : 0]
  }
  return E.right(fromLinks(next, leftFace, faceEdge))
}

/**
 * Builds a surface whose face 2i has row i as its boundary: O(n). Each side of an edge, `e` or `e ^ 3`, may
 * occur once, and a side that is not listed borders a hole. One -1 in a row is the gap of an open face.
 * Vertices are numbered as the edges 0, 2, 4, … first leave them.
 *
 * @example
 * const torus = Surface.fromFaceBoundaries([[0, 4, 2, 6]])
 * assert.deepStrictEqual(pipe(torus, E.map(Surface.vertexCount)), E.right(1))
 */
export const fromFaceBoundaries = (rows: Rows): E.Either<InvalidBoundary | UnusedEdge, Surface> =>
  E.flatMap(countEdges(rows), (edgeCount) => link(rows, edgeCount))
