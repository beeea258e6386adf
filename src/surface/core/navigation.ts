import * as O from '#fp/Option'
import { type Edge, type Face, NONE, toggle, type Vertex } from './indices'
import { has, type Surface } from './model'
import { get } from './trie'

/** A look-up in O(log n). It gives `none` where there is no such neighbour, or no such edge to start from. */
export type Step<C> = (surface: Surface) => O.Option<C>

// Every step is one entry of one table, between two reversals.
const step =
  <C extends number>(
    table: 'next' | 'leftFace' | 'initial',
    edge: Edge,
    before: number,
    after: number,
  ): Step<C> =>
  (surface) => {
    const found = has(surface, 'edge', edge) ? toggle(get(surface[table], edge ^ before), after) : NONE
    return found === NONE ? O.none : O.some(found as C)
  }

/** The edge that follows in the boundary of the left face. */
export const nextEdgeOfLeftFace = (edge: Edge): Step<Edge> => step('next', edge, 0, 0)

/** The edge that comes before in the boundary of the left face. */
export const previousEdgeOfLeftFace = (edge: Edge): Step<Edge> => step('next', edge, 3, 3)

/** The edge that leaves the head and has the same face on its right. */
export const nextEdgeOfRightFace = (edge: Edge): Step<Edge> => step('next', edge, 1, 1)

/** The edge that reaches the tail and has the same face on its right. */
export const previousEdgeOfRightFace = (edge: Edge): Step<Edge> => step('next', edge, 2, 2)

/** The next edge out of the same vertex, turning anticlockwise. */
export const leftEdgeOfInitialVertex = (edge: Edge): Step<Edge> => step('next', edge, 3, 1)

/** The next edge out of the same vertex, turning clockwise. */
export const rightEdgeOfInitialVertex = (edge: Edge): Step<Edge> => step('next', edge, 2, 0)

/** The next edge into the same vertex, turning clockwise. */
export const leftEdgeOfTerminalVertex = (edge: Edge): Step<Edge> => step('next', edge, 0, 2)

/** The next edge into the same vertex, turning anticlockwise. */
export const rightEdgeOfTerminalVertex = (edge: Edge): Step<Edge> => step('next', edge, 1, 3)

/** The face on the left, unless a hole is there. */
export const leftFace = (edge: Edge): Step<Face> => step('leftFace', edge, 0, 0)

/** The face on the right, unless a hole is there. */
export const rightFace = (edge: Edge): Step<Face> => step('leftFace', edge, 2, 0)

/** The vertex that an edge leaves. In the dual of a surface with holes, there may be none. */
export const initialVertex = (edge: Edge): Step<Vertex> => step('initial', edge, 0, 0)

/** The vertex that an edge reaches. In the dual of a surface with holes, there may be none. */
export const terminalVertex = (edge: Edge): Step<Vertex> => step('initial', edge, 2, 0)
