import { faceOrbit, type Orbit, vertexOrbit } from './cells'
import { NONE, toggle } from './indices'
import { type Flat, type Surface, toFlat } from './model'

const edgeFault = (
  { next, leftFace, initial, faceEdge, vertexEdge }: Flat,
  e: number,
): string | undefined => {
  const n = next[e]
  if (n < NONE || n >= next.length) return 'is followed by an edge out of range'
  if (leftFace[e] < NONE || leftFace[e] >= 2 * faceEdge.length) return 'has a face out of range'
  if (initial[e] < NONE || initial[e] >= 2 * vertexEdge.length) return 'has a vertex out of range'
  if (leftFace[e ^ 3] !== toggle(leftFace[e], 1)) return 'has two faces on one side'
  if (initial[e ^ 1] !== toggle(initial[e], 1)) return 'has two vertices at one end'
  if (leftFace[e] === NONE && leftFace[e ^ 2] === NONE) return 'has no face'
  if (initial[e] === NONE && initial[e ^ 2] === NONE) return 'has no vertex'
  if (n === NONE) return undefined
  if (next[n ^ 3] !== (e ^ 3)) return 'does not come before its next edge'
  if (leftFace[e] === NONE || leftFace[n] !== leftFace[e]) return 'shares no face with its next edge'
  if (initial[n] === NONE || initial[n] !== initial[e ^ 2]) return 'shares no vertex with its next edge'
  return undefined
}

// Labels are constant along orbits, so a cell is one orbit when that orbit holds all of its labels.
const cellFault = (
  kind: string,
  labels: Int32Array,
  anchors: Int32Array,
  around: (cell: number) => Orbit,
): string | undefined => {
  const sizes = new Int32Array(2 * anchors.length)
  for (const label of labels) if (label !== NONE) sizes[label]++
  const k = anchors.findIndex((e, k) => labels[e] !== 2 * k || around(2 * k).edges.length !== sizes[2 * k])
  return k < 0 ? undefined : `The edges of ${kind} ${2 * k} are not one chain.`
}

/** The first broken invariant of a surface in words, or `undefined`. It ends on any tables. */
export const findFault = (surface: Surface): string | undefined => {
  const flat = toFlat(surface)
  const { length } = flat.next
  if (length % 4 !== 0 || flat.leftFace.length !== length || flat.initial.length !== length) {
    return 'The tables do not have four entries for each edge.'
  }
  for (let e = 0; e < length; e++) {
    const fault = edgeFault(flat, e)
    if (fault !== undefined) return `Edge ${e} ${fault}.`
  }
  return (
    cellFault('face', flat.leftFace, flat.faceEdge, (face) => faceOrbit(surface, face)) ??
    cellFault('vertex', flat.initial, flat.vertexEdge, (vertex) => vertexOrbit(surface, vertex))
  )
}
