import type { Tagged } from '../algebra/errors'
import type { CellKind } from './core/indices'

/** An index names no cell of the surface. */
export interface NoSuchCell extends Tagged<'NoSuchCell'> {
  readonly cell: CellKind
  readonly index: number
  /** The indices of this kind are the integers from 0 to below it. */
  readonly limit: number
}

/** Builds a `NoSuchCell`. */
export const noSuchCell = (cell: CellKind, index: number, limit: number): NoSuchCell => ({
  _tag: 'NoSuchCell',
  cell,
  index,
  limit,
  message: `There is no ${cell} ${String(index)}: ${limit === 0 ? 'the surface has none' : `the indices are the integers from 0 to ${limit - 1}`}.`,
})

/** A row of face boundaries is not a face. */
export interface InvalidBoundary extends Tagged<'InvalidBoundary'> {
  readonly reason: 'NotAnIndex' | 'NoEdges' | 'SecondGap' | 'SideUsedTwice'
  readonly row: number
  /** The place in the row, from 0. */
  readonly position: number
}

/** Builds an `InvalidBoundary`. */
export const invalidBoundary = (
  reason: InvalidBoundary['reason'],
  row: number,
  position: number,
  detail: string,
): InvalidBoundary => ({
  _tag: 'InvalidBoundary',
  reason,
  row,
  position,
  message: `Row ${row} of the face boundaries ${detail}.`,
})

/** Face boundaries skip an edge number. */
export interface UnusedEdge extends Tagged<'UnusedEdge'> {
  readonly edge: number
}

/** Builds an `UnusedEdge`. */
export const unusedEdge = (edge: number): UnusedEdge => ({
  _tag: 'UnusedEdge',
  edge,
  message: `No face lists edge ${edge} (indices ${edge} to ${edge + 3}), but one lists a later edge.`,
})

const refusals = {
  Loop: 'it is a loop',
  JoinsBoundaries: 'it is an inner edge between two boundary vertices',
  OnlyEdge: 'it is the only edge of its component',
  MissingVertex: 'an end has no vertex',
  BordersHole: 'it borders a hole',
  SameFace: 'it has the same face on both sides',
  JoinsOpenFaces: 'it lies between two open faces',
  NoNextEdge: 'there is no other edge for it to slide along',
  NoVertexAhead: 'the edge that it would slide along ends at no vertex',
  DifferentFaces: 'the other edge has a different left face',
  BoundaryVertex: 'it is on the boundary',
  DegreeOne: 'it has only one edge',
} as const

/** An edit would not give a surface, or would give another one. */
export interface EditRefused extends Tagged<'EditRefused'> {
  readonly edit: 'slide' | 'contract' | 'delete' | 'flip' | 'split' | 'truncate'
  readonly cell: CellKind
  readonly index: number
  readonly reason: keyof typeof refusals
}

/** Builds an `EditRefused`. */
export const editRefused = (
  edit: EditRefused['edit'],
  cell: CellKind,
  index: number,
  reason: EditRefused['reason'],
): EditRefused => ({
  _tag: 'EditRefused',
  edit,
  cell,
  index,
  reason,
  message: `Cannot ${edit === 'split' ? 'split the face at' : edit} ${cell} ${index}: ${refusals[reason]}.`,
})

/** A list of vertices is not a polygon. */
export interface InvalidPolygon extends Tagged<'InvalidPolygon'> {
  readonly reason: 'NotAnIndex' | 'TooFewCorners' | 'RepeatedVertex'
  /** Its place in the list, from 0. */
  readonly polygon: number
}

/** Builds an `InvalidPolygon`. */
export const invalidPolygon = (
  reason: InvalidPolygon['reason'],
  polygon: number,
  detail: string,
): InvalidPolygon => ({
  _tag: 'InvalidPolygon',
  reason,
  polygon,
  message: `Polygon ${polygon} ${detail}.`,
})

/** Three or more sides of polygons lie on one edge. */
export interface NonManifoldEdge extends Tagged<'NonManifoldEdge'> {
  /** Its ends as the polygons number them, the lower first. */
  readonly vertices: readonly [number, number]
  /** The place in the list, from 0, of the polygon of each side. */
  readonly polygons: ReadonlyArray<number>
}

/** Builds a `NonManifoldEdge`. */
export const nonManifoldEdge = (
  vertices: readonly [number, number],
  polygons: ReadonlyArray<number>,
): NonManifoldEdge => ({
  _tag: 'NonManifoldEdge',
  vertices,
  polygons,
  message: `The edge between vertices ${vertices[0]} and ${vertices[1]} lies in polygons ${polygons.slice(0, 5).join(', ')}${polygons.length > 5 ? ', …' : ''}, but an edge of a surface has only two sides.`,
})

const obstacles = {
  OpenFace: 'is open',
  TooFewCorners: 'has fewer than three corners',
  Loop: 'is a loop',
  ParallelEdge: 'has the same ends as another',
} as const

/** Lists of vertices cannot describe a surface. */
export interface NotPolygonal extends Tagged<'NotPolygonal'> {
  readonly reason: keyof typeof obstacles
  readonly cell: CellKind
  readonly index: number
}

/** Builds a `NotPolygonal`. */
export const notPolygonal = (
  reason: NotPolygonal['reason'],
  cell: CellKind,
  index: number,
): NotPolygonal => ({
  _tag: 'NotPolygonal',
  reason,
  cell,
  index,
  message: `Polygons cannot describe this surface: ${cell} ${index} ${obstacles[reason]}.`,
})

/** A letter occurs three times or more in a gluing word. */
export interface OverusedLetter extends Tagged<'OverusedLetter'> {
  readonly letter: string
}

/** Builds an `OverusedLetter`. */
export const overusedLetter = (letter: string): OverusedLetter => ({
  _tag: 'OverusedLetter',
  letter,
  message: `The letter ${letter} occurs more than twice, but an edge of a surface has only two sides.`,
})
