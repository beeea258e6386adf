import * as E from '#fp/Either'
import { fromPolygonsTraced, type TracedSurface } from '../../surface/building/polygons'
import type { InvalidPolygon, NonManifoldEdge } from '../../surface/errors'
import type { Mesh } from '../../surface/mesh'
import { atLine, invalidFile, type MeshError } from '../errors'
import { invalidAt, type Soup } from './soup'

/** A mesh, and how it differs from its file. The file's vertices and faces count from 0 here, in any format. */
export interface ParsedMesh extends Mesh, TracedSurface {
  /** The vertices of the file that are in no face of the surface. */
  readonly unusedVertices: ReadonlyArray<number>
  /** The faces of the file that were left out, because they have fewer than three different vertices. */
  readonly collapsedFaces: ReadonlyArray<number>
}

// Exporters write a triangle as a quad by doubling a corner.
const withoutDoubles = (face: number[]): number[] => face.filter((v, i) => v !== face[(i + 1) % face.length])

const hasThreeVertices = (face: number[]): boolean => face.some((v) => v !== face[0] && v !== face[1])

const locate = (
  error: InvalidPolygon | NonManifoldEdge,
  { positions, lines, base }: Soup,
  kept: ReadonlyArray<number>,
): MeshError => {
  if (error._tag === 'InvalidPolygon') return atLine(lines[kept[error.polygon]], invalidFile(error.message))
  const polygons = error.polygons.map((i) => kept[i])
  const line = lines[polygons[2]]
  const names = error.vertices.map((v) => v + base).join(' and ')
  const ends = error.vertices.map((v) => `(${positions[v].join(', ')})`).join(' to ')
  const message = `Line ${line}: The edge between vertices ${names}, from ${ends}, lies in ${polygons.length} faces, but an edge of a surface has only two sides.`
  return { ...error, polygons, line, message }
}

/** Checks the indices of a soup, and glues its faces into a surface. */
export const glue = (soup: Soup): E.Either<MeshError, ParsedMesh> => {
  const { positions, faces, lines, base } = soup
  const polygons: number[][] = []
  const kept: number[] = []
  const collapsedFaces: number[] = []
  for (const [i, face] of faces.entries()) {
    if (face.length < 3)
      return invalidAt(lines[i], `Face ${i + base} has ${face.length} corners, but needs 3.`)
    const stray = face.find((v) => v >= positions.length)
    if (stray !== undefined) {
      const range = `the file has ${positions.length}, counted from ${base}`
      return invalidAt(lines[i], `Face ${i + base} uses vertex ${stray + base}, but ${range}.`)
    }
    const polygon = withoutDoubles(face)
    if (hasThreeVertices(polygon)) {
      polygons.push(polygon)
      kept.push(i)
    } else collapsedFaces.push(i)
  }
  const traced = fromPolygonsTraced(polygons)
  if (E.isLeft(traced)) return E.left(locate(traced.left, soup, kept))
  const used = new Uint8Array(positions.length)
  for (const v of traced.right.originalVertices) used[v] = 1
  return E.right({
    ...traced.right,
    positions: traced.right.originalVertices.map((v) => positions[v]),
    unusedVertices: [...used.keys()].filter((v) => used[v] === 0),
    collapsedFaces,
  })
}
