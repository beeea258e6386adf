import * as E from '#fp/Either'
import * as O from '#fp/Option'
import { dualEdge, type Edge, type Face, NONE, type Vertex } from '../core/indices'
import { edge as checkEdge, type Surface } from '../core/model'
import { editRefused } from '../errors'
import { type Draft, dualView, type Edit, open, type Reason, star } from './draft'

/** The last cell took a freed index. Both indices are positive, and direction and orientation are kept. */
export interface Move<C> {
  readonly from: C
  readonly to: C
}

/** A surface with one edge and one vertex fewer. Every index that is not named here is unchanged. */
export interface Contraction {
  readonly surface: Surface
  /** The vertex that the edge became, by its new index. */
  readonly vertex: Vertex
  readonly movedEdge: O.Option<Move<Edge>>
  readonly movedVertex: O.Option<Move<Vertex>>
}

/** A surface with one edge and one face fewer. Every index that is not named here is unchanged. */
export interface Deletion {
  readonly surface: Surface
  /** The face that the two became, by its new index. */
  readonly face: Face
  readonly movedEdge: O.Option<Move<Edge>>
  readonly movedFace: O.Option<Move<Face>>
}

const move = <C extends number>(from: number, to: number): O.Option<Move<C>> =>
  from === to ? O.none : O.some({ from: from as C, to: to as C })

const obstacle = (draft: Draft, e: number) => {
  const { corner, faces, vertices } = draft
  const [tail, head] = [vertices.at(e), vertices.at(e ^ 2)]
  if (tail === NONE || head === NONE) return 'MissingVertex'
  if (tail >> 1 === head >> 1) return 'Loop'
  if ([0, 1, 2, 3].every((bits) => corner(e ^ bits) === NONE || corner(e ^ bits) >> 2 === e >> 2))
    return 'OnlyEdge'
  const inner = faces.at(e) !== NONE && faces.at(e ^ 2) !== NONE
  return inner && !star(draft, e).closed && !star(draft, e ^ 2).closed ? 'JoinsBoundaries' : undefined
}

const mergeEnds = <C extends number>(draft: Draft, e: number): [C, O.Option<Move<C>>] => {
  const { vertices } = draft
  const freed = vertices.at(e ^ 2) & ~1
  const relabel = (start: number, vertex: number): void => {
    for (const edge of star(draft, start).edges) vertices.set(edge, vertex)
  }
  const atLast = vertices.pop()
  const last = 2 * vertices.count()
  if (last !== freed) relabel(atLast, freed)
  const merged = vertices.at(e)
  relabel(e ^ 2, merged)
  return [merged as C, move(last, freed)]
}

const bypass = ({ corner, join }: Draft, e: number): void => {
  // Closing one side first leaves the right neighbour in place for the other, even at an end of degree one.
  join(corner(e), corner(e ^ 3))
  join(corner(e ^ 1), corner(e ^ 2))
}

const fillGap = ({ corner, join, popEdge, faces, vertices }: Draft, freed: number): O.Option<Move<Edge>> => {
  const last = popEdge()
  for (let bits = 0; last !== freed && bits < 4; bits++) {
    const other = corner(last + bits)
    join(freed + bits, (other & ~3) === last ? freed + (other & 3) : other)
    faces.set(freed + bits, faces.at(last + bits))
    vertices.set(freed + bits, vertices.at(last + bits))
  }
  return move(last, freed)
}

const contract = <C extends number>(
  draft: Draft,
  e: number,
): [C, O.Option<Move<C>>, O.Option<Move<Edge>>] => {
  const merged = mergeEnds<C>(draft, e)
  bypass(draft, e)
  return [...merged, fillGap(draft, e & ~3)]
}

/**
 * Shrinks an edge to its tail: O(d log n), for the degrees of its ends and of the last vertex. It refuses what
 * would change the topology: a loop, an inner edge between two boundary vertices, a component's only edge.
 * The last edge and the last vertex take the freed indices.
 *
 * @example
 * const triangle = pipe(Surface.fromFaceBoundaries([[0, 4, 8, 12]]), E.flatMap(Surface.contractEdge(Surface.nthEdge(1))))
 * assert.deepStrictEqual(pipe(triangle, E.map((result) => result.movedEdge)), E.right(O.some({ from: 12, to: 4 })))
 */
export const contractEdge =
  (edge: Edge): Edit<Contraction> =>
  (surface) =>
    E.flatMap(checkEdge(edge)(surface), (e) => {
      const draft = open(surface)
      const reason = obstacle(draft, e)
      if (reason !== undefined) return E.left(editRefused('contract', 'edge', e, reason))
      const [vertex, movedVertex, movedEdge] = contract<Vertex>(draft, e)
      return E.right({ surface: draft.finish(), vertex, movedEdge, movedVertex })
    })

const dualReasons = {
  MissingVertex: 'BordersHole',
  Loop: 'SameFace',
  OnlyEdge: 'OnlyEdge',
  JoinsBoundaries: 'JoinsOpenFaces',
} as const satisfies Record<string, Reason>

/**
 * Removes an edge and merges its right face into its left: contraction in the dual, at the same cost. It needs
 * two different faces, not both open. The last edge and the last face take the freed indices.
 */
export const deleteEdge =
  (edge: Edge): Edit<Deletion> =>
  (surface) =>
    E.flatMap(checkEdge(edge)(surface), (e) => {
      const draft = open(surface)
      const view = dualView(draft)
      const reason = obstacle(view, dualEdge(e))
      if (reason !== undefined) return E.left(editRefused('delete', 'edge', e, dualReasons[reason]))
      const [face, movedFace, movedEdge] = contract<Face>(view, dualEdge(e))
      return E.right({ surface: draft.finish(), face, movedEdge, movedFace })
    })
