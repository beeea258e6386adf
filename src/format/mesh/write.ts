import * as E from '#fp/Either'
import type { LimitExceeded, NotFinite, OutOfDomain } from '../../algebra/errors'
import { type Polygons, toPolygons } from '../../surface/building/polygons'
import { edgeCount } from '../../surface/core/model'
import type { NotPolygonal } from '../../surface/errors'
import { make, type Mesh } from '../../surface/mesh'
import { joinLines } from '../join'

type Written = E.Either<NotPolygonal | NotFinite | OutOfDomain | LimitExceeded, string>

const coordinateText = (x: number): string => (Object.is(x, -0) ? '-0' : String(x))

// A mesh is a plain record, so it may not have come through `make`.
const write = (mesh: Mesh, layOut: (points: string[][], faces: Polygons) => string[][]): Written => {
  const checked = make(mesh.surface, mesh.positions)
  if (E.isLeft(checked)) return checked
  const points = mesh.positions.map((position) => position.map(coordinateText))
  return E.flatMap(toPolygons(mesh.surface), (faces) => joinLines(layOut(points, faces), ' '))
}

/**
 * Writes OFF that reads back with the same faces and the very same coordinates: O(n). A surface with a loop,
 * parallel edges or an open face is refused, since polygons would describe another one.
 *
 * @example
 * const file = pipe(Mesh.parse('v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n'), E.flatMap(Mesh.formatOff))
 * assert.deepStrictEqual(file, E.right('OFF\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n'))
 */
export const formatOff = (mesh: Mesh): Written =>
  write(mesh, (points, faces) => [
    ['OFF'],
    [points.length, faces.length, edgeCount(mesh.surface)].map(String),
    ...points,
    ...faces.map((face) => [face.length, ...face].map(String)),
  ])

/** Writes OBJ, where the empty surface is an empty file. Otherwise as `formatOff`. */
export const formatObj = (mesh: Mesh): Written =>
  write(mesh, (points, faces) => [
    ...points.map((point) => ['v', ...point]),
    ...faces.map((face) => ['f', ...face.map((k) => String(k + 1))]),
  ])
