import { dualEdge, type Edge } from './indices'
import { fromFlat, type Surface, toFlat } from './model'

const swap = (table: Int32Array, i: number): void => {
  const held = table[i]
  table[i] = table[i + 2]
  table[i + 2] = held
}

const cross = (table: Int32Array): void => {
  for (let i = 0; i < table.length; i++) table[i] = dualEdge(table[i] as Edge)
}

/**
 * The Poincaré dual: O(n). The left face of `dualEdge(e)` is the initial vertex of `e`, and its initial vertex
 * is the left face of `e`. A boundary vertex becomes an open face, and the side of a hole an end with no
 * vertex. The dual of the dual is the surface itself, index for index.
 *
 * @example
 * const sphere = Surface.fromFaceBoundaries([[0, 2]])
 * assert.deepStrictEqual(pipe(sphere, E.map(Surface.dual), E.map(Surface.faceCount)), E.right(2))
 */
export const dual = (surface: Surface): Surface => {
  const { next, leftFace, initial, faceEdge, vertexEdge } = toFlat(surface)
  // The dual's next(dualEdge(e)) is dualEdge(next(e ^ 2)), which leaves the odd entries in their places.
  for (let e = 0; e < next.length; e += 4) {
    swap(next, e)
    swap(leftFace, e + 1)
    swap(initial, e + 1)
  }
  for (const table of [next, faceEdge, vertexEdge]) cross(table)
  return fromFlat({ next, leftFace: initial, initial: leftFace, faceEdge: vertexEdge, vertexEdge: faceEdge })
}
