import * as E from '#fp/Either'
import { type NotFinite, notFinite, type OutOfDomain, outOfDomain } from '../algebra/errors'
import { type Surface, vertexCount } from './core/model'

/** A point in space: x, y and z. */
export type Position = readonly [number, number, number]

/** A surface with a place for each vertex. */
export interface Mesh {
  readonly surface: Surface
  /** By vertex number: the vertices 2k and 2k + 1 are at `positions[k]`. */
  readonly positions: ReadonlyArray<Position>
}

/** Places a surface in space, with one finite position for each vertex: O(V). The positions are copied. */
export const make = (
  surface: Surface,
  positions: ReadonlyArray<ReadonlyArray<number>>,
): E.Either<OutOfDomain | NotFinite, Mesh> => {
  const count = vertexCount(surface)
  // Spreading turns the holes of a sparse array, which `some` would skip, into `undefined`.
  if (positions.length !== count || [...positions].some((position) => position?.length !== 3)) {
    return E.left(outOfDomain('A mesh', `three coordinates for each of its ${count} vertices`))
  }
  for (const [k, position] of positions.entries()) {
    const axis = position.findIndex((x) => !Number.isFinite(x))
    if (axis >= 0) return E.left(notFinite('A position', [k, axis]))
  }
  return E.right({ surface, positions: positions.map(([x, y, z]) => [x, y, z]) })
}
