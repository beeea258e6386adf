import type { Edge } from '../core/indices'
import { type Flat, type Surface, toFlat } from '../core/model'
import { label } from './labelling'

/** A connected surface up to homeomorphism. */
export interface Classification {
  readonly orientable: boolean
  /** The number of handles if it is orientable, else of crosscaps. */
  readonly genus: number
  readonly boundaryLoops: number
}

// The rim is made of the gaps, the places where `next` is missing. They come in pairs at the two ends of a
// face's boundary and of a vertex's star, so a loop crosses a face and a vertex by turns.
const eachLoop = ({ next, leftFace }: Flat, visit: (gap: number, edges: number[]) => void): void => {
  const seen = new Uint8Array(next.length)
  // Even indices go first, so that the loops of an oriented surface all run the same way.
  for (const orientation of [0, 1])
    for (let start = orientation; start < next.length; start += 2) {
      if (next[start] >= 0 || seen[start] === 1) continue
      const edges: number[] = []
      let gap = start
      do {
        let e = gap ^ 3
        while (next[e] >= 0) e = next[e]
        seen[gap] = seen[e] = 1
        if (leftFace[gap] < 0) edges.push(gap ^ 2)
        for (gap = e ^ 1; next[gap] >= 0;) gap = next[gap] ^ 2
      } while (gap !== start)
      visit(start, edges)
    }
}

/**
 * The loops of the rim, each as its edges in order, with the surface on the left and the hole on the right.
 * Where a loop crosses the gap of an open face it has no edge to list, so it may even be empty.
 *
 * @example
 * const disc = Surface.fromPolygons([[0, 1, 2], [0, 2, 3]]).right
 * assert.deepStrictEqual(Surface.boundaryLoops(disc).map((loop) => loop.length), [4])
 */
export const boundaryLoops = (surface: Surface): ReadonlyArray<ReadonlyArray<Edge>> => {
  const loops: Edge[][] = []
  eachLoop(toFlat(surface), (_, edges) => loops.push(edges as Edge[]))
  return loops
}

// An open face counts with an edge across its gap, and an edge's bare end with a vertex.
const eulerByComponent = (flat: Flat, component: Int32Array, count: number): Int32Array => {
  const { next, leftFace, initial } = flat
  const euler = new Int32Array(count)
  const vertexSeen = new Uint8Array(flat.vertexEdge.length)
  const faceSeen = new Uint8Array(flat.faceEdge.length)
  for (let e = 0; e < next.length; e++) {
    let change = (e & 3) === 0 ? -1 : 0
    const vertex = initial[e] >> 1
    const face = leftFace[e] >> 1
    if (vertex < 0) change += e & 1
    else if (vertexSeen[vertex] === 0) change += vertexSeen[vertex] = 1
    if (face >= 0) {
      if (faceSeen[face] === 0) change += faceSeen[face] = 1
      if (next[e] < 0) change -= leftFace[e] & 1
    }
    euler[component[e >> 2]] += change
  }
  return euler
}

/**
 * Vertices − edges + faces. An open face counts with an edge across its gap, and an edge's end that has no
 * vertex counts as one, so that a surface and its dual always agree.
 */
export const eulerCharacteristic = (surface: Surface): number => {
  const flat = toFlat(surface)
  return eulerByComponent(flat, new Int32Array(flat.next.length >> 2), 1)[0]
}

/** Whether every component has two sides, however its faces are wound. */
export const isOrientable = (surface: Surface): boolean => !label(toFlat(surface)).orientable.includes(false)

/**
 * The topological type of each component, in the order of `components`. Linear.
 *
 * @example
 * const strip = Surface.fromGluingWord('a b a c').right
 * assert.deepStrictEqual(Surface.classify(strip), [{ orientable: false, genus: 1, boundaryLoops: 1 }])
 */
export const classify = (surface: Surface): ReadonlyArray<Classification> => {
  const flat = toFlat(surface)
  const labelling = label(flat)
  const count = labelling.orientable.length
  const euler = eulerByComponent(flat, labelling.component, count)
  const loops = new Int32Array(count)
  eachLoop(flat, (gap) => loops[labelling.component[gap >> 2]]++)
  return labelling.orientable.map((orientable, c) => ({
    orientable,
    genus: (2 - euler[c] - loops[c]) / (orientable ? 2 : 1),
    boundaryLoops: loops[c],
  }))
}
