declare const cell: unique symbol

/** A directed, oriented edge: 4k + 2·direction + orientation for the edge numbered k. */
export type Edge = number & { readonly [cell]: 'edge' }

/** An oriented face: 2k + orientation for the face numbered k. */
export type Face = number & { readonly [cell]: 'face' }

/** An oriented vertex: 2k + orientation for the vertex numbered k. */
export type Vertex = number & { readonly [cell]: 'vertex' }

/** The kinds of cell. */
export type CellKind = 'edge' | 'face' | 'vertex'

/** Stands for a missing edge, face or vertex in the tables. */
export const NONE = -1

/** `index ^ bits`, with `NONE` passed along. */
export const toggle = (index: number, bits: number): number => (index < 0 ? NONE : index ^ bits)

// Bitwise operators would turn NaN, a fraction or 2³² into a real index, which no later check could refuse.
const flip = (index: number, bits: number): number => ((index | 0) === index ? toggle(index, bits) : index)

// Likewise, a multiple of a fraction may be the index of another cell.
const positiveIndex = (k: number, step: number): number => (Number.isInteger(k) ? step * k : NaN)

/** The edge of the dual that crosses an edge. It is its own inverse. */
export const dualEdge = (edge: Edge): Edge => flip(edge, (edge & 1) << 1) as Edge

/** The same cell seen from the other side of the surface: an edge keeps its arrow and swaps left with right. */
export const reverseOrientation = <C extends Edge | Face | Vertex>(index: C): C => flip(index, 1) as C

/** The opposite half-edge. */
export const reverseDirection = (edge: Edge): Edge => flip(edge, 2) as Edge

/** The same side of an edge, walked backwards. */
export const reverseOrientationAndDirection = (edge: Edge): Edge => flip(edge, 3) as Edge

/** Whether the orientation bit is clear. */
export const hasPositiveOrientation = (index: Edge | Face | Vertex): boolean => (index & 1) === 0

/** Whether the direction bit is clear. */
export const hasPositiveDirection = (edge: Edge): boolean => (edge & 2) === 0

/** Drops the orientation bit: the number of a face, a vertex or a directed edge. */
export const nonOrientedIndex = (index: Edge | Face | Vertex): number => Math.floor(index / 2)

/** Drops the direction bit of an edge and keeps its orientation. */
export const nonDirectedIndex = (edge: Edge): number => 2 * Math.floor(edge / 4) + (edge & 1)

/** Drops both bits: the number of an edge. */
export const nonOrientedNonDirectedIndex = (edge: Edge): number => Math.floor(edge / 4)

/** The positive index of the edge numbered k: 4k. Each function that takes it checks its range. */
export const nthEdge = (k: number): Edge => positiveIndex(k, 4) as Edge

/** The positive index of the face numbered k: 2k. */
export const nthFace = (k: number): Face => positiveIndex(k, 2) as Face

/** The positive index of the vertex numbered k: 2k. */
export const nthVertex = (k: number): Vertex => positiveIndex(k, 2) as Vertex
