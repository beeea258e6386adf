import * as E from '#fp/Either'
import * as O from '#fp/Option'
import type { NoSuchCell } from '../errors'
import { type Edge, type Face, NONE, type Vertex } from './indices'
import { face as checkFace, faces, type Surface, vertex as checkVertex } from './model'
import { get } from './trie'

/** The edges around a cell, in order. An open orbit runs from one end to the other. */
export interface Orbit {
  readonly edges: ReadonlyArray<number>
  readonly closed: boolean
}

/** Follows `step` from `start`. Toggling the bits of `mirror` turns a step into a step back. */
export const orbit = (start: number, step: (edge: number) => number, mirror: number): Orbit => {
  const edges = [start]
  let e = step(start)
  for (; e !== NONE && e !== start; e = step(e)) edges.push(e)
  if (e === start) return { edges, closed: true }
  const before: number[] = []
  for (e = step(start ^ mirror); e !== NONE; e = step(e)) before.push(e ^ mirror)
  return { edges: before.reverse().concat(edges), closed: false }
}

const edgeOf = (surface: Surface, face: number): number => get(surface.faceEdge, face >> 1) ^ (3 * (face & 1))

const edgeInto = (surface: Surface, vertex: number): number =>
  get(surface.vertexEdge, vertex >> 1) ^ (vertex & 1) ^ 2

/** The edges with a face in range on their left. */
export const faceOrbit = (surface: Surface, face: number): Orbit =>
  orbit(edgeOf(surface, face), (e) => get(surface.next, e), 3)

/** The edges that leave a vertex in range, clockwise. */
export const vertexOrbit = (surface: Surface, vertex: number): Orbit =>
  orbit(edgeInto(surface, vertex) ^ 2, (e) => get(surface.next, e ^ 2), 1)

/** A question about one face or vertex. */
export type Query<A> = (surface: Surface) => E.Either<NoSuchCell, A>

const aboutFace =
  <A>(face: Face, answer: (around: Orbit) => A): Query<A> =>
  (surface) =>
    E.map((f: Face) => answer(faceOrbit(surface, f)))(checkFace(face)(surface))

const aboutVertex =
  <A>(vertex: Vertex, answer: (around: Orbit) => A): Query<A> =>
  (surface) =>
    E.map((v: Vertex) => answer(vertexOrbit(surface, v)))(checkVertex(vertex)(surface))

/**
 * The edges with the face on their left, in order; for an open face, from the first to the last. O(d log n).
 *
 * @example
 * const boundary = pipe(Surface.fromFaceBoundaries([[8, -1, 0, 4]]), E.flatMap(Surface.faceBoundary(Surface.nthFace(0))))
 * assert.deepStrictEqual(boundary, E.right([0, 4, 8]))
 */
export const faceBoundary = (face: Face): Query<ReadonlyArray<Edge>> =>
  aboutFace(face, ({ edges }) => edges as ReadonlyArray<Edge>)

/** The number of sides of a face. An edge with the face on both sides counts twice. */
export const boundaryLength = (face: Face): Query<number> => aboutFace(face, ({ edges }) => edges.length)

/** Whether the boundary of a face has a gap. */
export const isOpenFace = (face: Face): Query<boolean> => aboutFace(face, ({ closed }) => !closed)

/** The edges that leave a vertex, clockwise; at a boundary vertex, from one end of the fan to the other. O(d log n). */
export const vertexStar = (vertex: Vertex): Query<ReadonlyArray<Edge>> =>
  aboutVertex(vertex, ({ edges }) => edges as ReadonlyArray<Edge>)

/** The number of edge ends at a vertex. A loop counts twice. */
export const degree = (vertex: Vertex): Query<number> => aboutVertex(vertex, ({ edges }) => edges.length)

/** Whether the faces around a vertex leave a gap. */
export const isBoundaryVertex = (vertex: Vertex): Query<boolean> =>
  aboutVertex(vertex, ({ closed }) => !closed)

/** Some edge with the face on its left: O(log n). */
export const edgeWithLeftFace =
  (face: Face) =>
  (surface: Surface): O.Option<Edge> =>
    O.map((f: Face) => edgeOf(surface, f) as Edge)(O.fromEither(checkFace(face)(surface)))

/** The edge that `faceBoundary` starts with. In an open face, none comes before it. */
export const firstEdgeWithLeftFace =
  (face: Face) =>
  (surface: Surface): O.Option<Edge> =>
    O.fromEither(aboutFace(face, ({ edges }) => edges[0] as Edge)(surface))

/** The edge that `faceBoundary` ends with. In an open face, none follows it. */
export const lastEdgeWithLeftFace =
  (face: Face) =>
  (surface: Surface): O.Option<Edge> =>
    O.fromEither(aboutFace(face, ({ edges }) => edges[edges.length - 1] as Edge)(surface))

/** Some edge into the vertex: O(log n). */
export const edgeWithTerminalVertex =
  (vertex: Vertex) =>
  (surface: Surface): O.Option<Edge> =>
    O.map((v: Vertex) => edgeInto(surface, v) as Edge)(O.fromEither(checkVertex(vertex)(surface)))

/** An edge into the vertex; at a boundary vertex, the one with no `leftEdgeOfTerminalVertex`. */
export const leftmostEdgeWithTerminalVertex =
  (vertex: Vertex) =>
  (surface: Surface): O.Option<Edge> =>
    O.fromEither(aboutVertex(vertex, ({ edges }) => (edges[edges.length - 1] ^ 2) as Edge)(surface))

/** The boundary of every face, as `fromFaceBoundaries` takes them, with -1 after an open one. */
export const toFaceBoundaries = (surface: Surface): ReadonlyArray<ReadonlyArray<number>> =>
  faces(surface).map((face) => {
    const { edges, closed } = faceOrbit(surface, face)
    return closed ? edges : [...edges, NONE]
  })
