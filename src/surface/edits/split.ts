import * as E from '#fp/Either'
import { orbit } from '../core/cells'
import { dualEdge, type Edge, NONE } from '../core/indices'
import { edge as checkEdge, type Surface } from '../core/model'
import type { NoSuchCell } from '../errors'
import { type Draft, dualView, type Edit, editAt, open, type Reason } from './draft'

const subdivide = ({ corner, join, addEdge, faces, vertices }: Draft, e: number): void => {
  const added = addEdge()
  const middle = vertices.add()
  const beyond = [corner(e ^ 3), corner(e ^ 2)]
  for (let side = 0; side < 2; side++) {
    const head = e ^ 3 ^ side
    // At a vertex of degree one, the corner is between the two sides of the head itself.
    join(added ^ 3 ^ side, beyond[side] === (head ^ 1) ? added ^ 2 ^ side : beyond[side])
    const face = faces.at(e ^ side)
    faces.set(added ^ side, face)
    join(added ^ side, face === NONE ? NONE : head)
  }
  vertices.set(added ^ 2, vertices.at(e ^ 2))
  vertices.set(added, middle)
  vertices.set(e ^ 2, middle)
}

type Split = (surface: Surface) => E.Either<NoSuchCell, Surface>

const splitting =
  (edge: Edge, change: (draft: Draft, edge: Edge) => void): Split =>
  (surface) =>
    E.map((e: Edge) => {
      const draft = open(surface)
      change(draft, e)
      return draft.finish()
    })(checkEdge(edge)(surface))

/**
 * Puts a new vertex on an edge: O(log n). The edge now ends there, and a new edge goes on to its old head.
 * New cells take the next free indices: `nthEdge(edgeCount(surface))`, and so on.
 *
 * @example
 * const square = pipe(Surface.fromFaceBoundaries([[0, 4, 8]]), E.flatMap(Surface.splitEdgeAcross(Surface.nthEdge(0))))
 * assert.deepStrictEqual(pipe(square, E.map(Surface.toFaceBoundaries)), E.right([[0, 12, 4, 8]]))
 */
export const splitEdgeAcross = (edge: Edge): Split => splitting(edge, subdivide)

/** Adds a parallel edge on the right of an edge, and a face of two sides between them: O(log n). */
export const splitEdgeAlong = (edge: Edge): Split =>
  splitting(edge, (draft, e) => subdivide(dualView(draft), dualEdge(e)))

const addChord = (
  { corner, join, addEdge, faces, vertices }: Draft,
  a: number,
  b: number,
): Reason | undefined => {
  const face = faces.at(a)
  if (face === NONE) return 'BordersHole'
  if (faces.at(b) !== face) return 'DifferentFaces'
  if (vertices.at(a) === NONE || vertices.at(b) === NONE) return 'MissingVertex'
  const chord = addEdge()
  join(chord, corner(a))
  join(chord ^ 1, a)
  join(chord ^ 2, corner(b))
  join(chord ^ 3, b)
  vertices.set(chord, vertices.at(a))
  vertices.set(chord ^ 2, vertices.at(b))
  faces.set(chord, face)
  const added = faces.add()
  for (const e of orbit(chord ^ 2, (e) => corner(e ^ 3), 3).edges) faces.set(e, added)
  return undefined
}

/**
 * Cuts the left face of two edges with a new edge, from the tail of `from` to the tail of `to`: O(d log n).
 * The part on its right, which starts with `from`, is the new face. If they are one edge, a loop is cut off.
 */
export const splitFace =
  (from: Edge, to: Edge): Edit =>
  (surface) =>
    E.flatMap(checkEdge(to)(surface), (b) =>
      editAt('split', from, (draft, a) => addChord(draft, a, b))(surface),
    )
