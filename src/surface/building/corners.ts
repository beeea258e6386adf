import { NONE } from '../core/indices'
import { type Flat, type Surface, toFlat } from '../core/model'
import { type FaceWriter, faceWriter } from './writer'

/** Visits the edges of face k in order, from the first if it is open, and says whether it is closed. */
const walkFace = ({ next, faceEdge }: Flat, k: number, visit: (e: number) => void): boolean => {
  let back = faceEdge[k] ^ 3
  while (next[back] !== NONE && next[back] !== (faceEdge[k] ^ 3)) back = next[back]
  const closed = next[back] !== NONE
  const start = closed ? faceEdge[k] : back ^ 3
  let e = start
  do {
    visit(e)
    e = next[e]
  } while (e !== NONE && e !== start)
  return closed
}

const closeFaces = (flat: Flat): Flat => {
  const { next, leftFace, faceEdge } = flat
  let open = 0
  for (let e = 0; e < next.length; e++) if (next[e] === NONE && (leftFace[e] & 1) === 0) open++
  if (open === 0) return flat
  const writer = faceWriter((next.length >> 2) + open, faceEdge.length)
  for (let k = 0, fresh = next.length; k < faceEdge.length; k++) {
    if (!walkFace(flat, k, writer.add)) {
      writer.add(fresh)
      fresh += 4
    }
    writer.end(true)
  }
  return toFlat(writer.finish())
}

// `cut[e]` crosses the corner at the head of e, from e to its next edge, with the rest of the face on its left.
const writeVertexFaces = (
  { next, vertexEdge }: Flat,
  cut: Int32Array,
  fresh: number,
  writer: FaceWriter,
): void => {
  for (let k = 0; k < vertexEdge.length; k++) {
    // Turn to the end of the fan, if it has one, to come back through all of it.
    const anchor = vertexEdge[k] ^ 2
    let end = anchor
    while (next[end] !== NONE && (next[end] ^ 2) !== anchor) end = next[end] ^ 2
    const start = end ^ 1
    let e = start
    if (next[e] === NONE) continue
    do {
      writer.add(cut[e] ^ 1)
      e = next[e] ^ 2
    } while (e !== start && next[e] !== NONE)
    if (next[end] === NONE) {
      writer.add(fresh)
      fresh += 4
    }
    writer.end(true)
  }
}

// Cuts every corner off with a new edge. The cuts around a vertex bound a new face.
const cutCorners = (flat: Flat, keepEdges: boolean): Surface => {
  const { next, leftFace, initial, faceEdge, vertexEdge } = flat
  const cut = new Int32Array(next.length)
  let fresh = keepEdges ? next.length : 0
  let fans = 0
  for (let e = 0; e < next.length; e++) {
    if (next[e] === NONE) {
      if (next[e ^ 1] !== NONE) fans += initial[e ^ 2] & 1
    } else if ((leftFace[e] & 1) === 0) {
      cut[e] = fresh + (e & 1)
      cut[next[e] ^ 3] = cut[e] ^ 3
      fresh += 4
    }
  }
  const writer = faceWriter((fresh >> 2) + fans, faceEdge.length + vertexEdge.length)
  const visit = (e: number): void => {
    if (keepEdges) writer.add(e)
    if (next[e] !== NONE) writer.add(cut[e])
  }
  for (let k = 0; k < faceEdge.length; k++) writer.end(walkFace(flat, k, visit))
  writeVertexFaces(flat, cut, fresh, writer)
  return writer.finish()
}

/**
 * The medial graph: a vertex on each edge, an edge across each corner, and the old faces followed by one for
 * each vertex. The face of a boundary vertex is closed by a new edge along the hole, and so is an open face
 * beforehand. Linear, and the classification stays.
 *
 * @example
 * const cuboctahedron = Surface.medial(Surface.platonic('cube'))
 * assert.deepStrictEqual([Surface.vertexCount(cuboctahedron), Surface.faceCount(cuboctahedron)], [12, 14])
 */
export const medial = (surface: Surface): Surface => cutCorners(closeFaces(toFlat(surface)), false)

/**
 * Cuts off every vertex that has a corner. Old edges and faces keep their indices, and the new faces follow in
 * the order of the vertices. That of a boundary vertex is closed by a new edge along the hole. Open faces stay
 * open, and an end without a vertex gets one. Linear, and the classification stays.
 *
 * @example
 * assert.strictEqual(Surface.faceCount(Surface.truncateVertices(Surface.platonic('icosahedron'))), 32)
 */
export const truncateVertices = (surface: Surface): Surface => cutCorners(toFlat(surface), true)
