import { NONE } from '../core/indices'
import { fromFlat, type Surface, toFlat } from '../core/model'

// The index over `e` whose orientation bit is `side`.
const liftEdge = (e: number, side: number): number =>
  e < 0 ? NONE : 8 * (e >> 2) + 4 * ((e & 1) ^ side) + (e & 2) + side

const liftCell = (cell: number, side: number): number => (cell < 0 ? NONE : 2 * (cell ^ side) + side)

const liftTable = (table: Int32Array, lift: (index: number, side: number) => number): Int32Array => {
  const lifted = new Int32Array(2 * table.length)
  for (let e = 0; e < table.length; e++) {
    lifted[liftEdge(e, 0)] = lift(table[e], 0)
    lifted[liftEdge(e, 1)] = lift(table[e], 1)
  }
  return lifted
}

const liftAnchors = (anchors: Int32Array, mirror: number): Int32Array =>
  new Int32Array(2 * anchors.length).map((_, i) => liftEdge(anchors[i >> 1] ^ (mirror * (i & 1)), 0))

/**
 * The orientation double cover, with all faces wound alike: its cells numbered 2k and 2k + 1 are the two
 * orientations of cell k. An orientable component gives two copies of itself. Linear.
 *
 * @example
 * const cover = Surface.orientationCover(Surface.fromGluingWord('a b a⁻¹ b').right)
 * assert.deepStrictEqual(Surface.classify(cover), [{ orientable: true, genus: 1, boundaryLoops: 0 }])
 */
export const orientationCover = (surface: Surface): Surface => {
  const { next, leftFace, initial, faceEdge, vertexEdge } = toFlat(surface)
  return fromFlat({
    next: liftTable(next, liftEdge),
    leftFace: liftTable(leftFace, liftCell),
    initial: liftTable(initial, liftCell),
    faceEdge: liftAnchors(faceEdge, 3),
    vertexEdge: liftAnchors(vertexEdge, 1),
  })
}
