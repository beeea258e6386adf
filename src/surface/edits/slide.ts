import { type Edge, NONE } from '../core/indices'
import { type Draft, type Edit, editAt, type Reason } from './draft'

const obstacle = ({ corner, faces, vertices }: Draft, e: number): Reason | undefined => {
  if (faces.at(e) === NONE || faces.at(e ^ 2) === NONE) return 'BordersHole'
  const rail = corner(e ^ 3)
  if (rail === NONE || rail >> 2 === e >> 2) return 'NoNextEdge'
  return vertices.at(rail ^ 2) === NONE ? 'NoVertexAhead' : undefined
}

const slide = (draft: Draft, e: number): Reason | undefined => {
  const reason = obstacle(draft, e)
  if (reason !== undefined) return reason
  const { corner, join, faces, vertices } = draft
  const rail = corner(e ^ 3)
  // The head leaves its corner before the far one is read, for the two may be the same.
  join(rail, corner(e ^ 2))
  join(e ^ 3, corner(rail ^ 3))
  join(e ^ 2, rail ^ 3)
  faces.set(rail, faces.at(e ^ 2))
  vertices.set(e ^ 2, vertices.at(rail ^ 2))
  return undefined
}

/**
 * Moves the head of an edge to the far end of `nextEdgeOfLeftFace`: O(log n). That must be another edge,
 * and there must be a face on each side.
 *
 * @example
 * const slid = pipe(Surface.fromFaceBoundaries([[0, 4, 8, 12], [2, 16, 20]]), E.flatMap(Surface.slideEdgeLeft(Surface.nthEdge(0))))
 * assert.deepStrictEqual(pipe(slid, E.map(Surface.toFaceBoundaries)), E.right([[0, 8, 12], [2, 16, 20, 4]]))
 */
export const slideEdgeLeft = (edge: Edge): Edit => editAt('slide', edge, slide)

/** Moves the head of an edge to the far end of `nextEdgeOfRightFace`, which undoes `slideEdgeLeft`: O(log n). */
export const slideEdgeRight = (edge: Edge): Edit => editAt('slide', edge, (draft, e) => slide(draft, e ^ 1))

/**
 * Turns an edge anticlockwise by sliding both of its ends to the left: O(log n). Between two triangles it
 * becomes the other diagonal. Flipping its `reverseOrientation` turns it clockwise.
 */
export const flipEdge = (edge: Edge): Edit =>
  editAt('flip', edge, (draft, e) => obstacle(draft, e ^ 2) ?? slide(draft, e) ?? slide(draft, e ^ 2))
