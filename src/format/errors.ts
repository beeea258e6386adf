import type { LimitExceeded, NotRepresentable, ParseError, Tagged } from '../algebra/errors'
import type { NonManifoldEdge } from '../surface/errors'

/** A file is cut short, contradicts itself, or is not text at all. */
export type InvalidFile = Tagged<'InvalidFile'>

/** What can be wrong with a line of a file. */
export type ReadFault = InvalidFile | ParseError | NotRepresentable | LimitExceeded

/** Why a file could not be read. `line` counts from 1, and the message starts with it. */
export type ReadError = ReadFault & { readonly line: number }

/** Why a mesh could not be read. The `line` of a `NonManifoldEdge` is that of its third face. */
export type MeshError = ReadError | (NonManifoldEdge & { readonly line: number })

/** Builds an `InvalidFile`. */
export const invalidFile = (message: string): InvalidFile => ({ _tag: 'InvalidFile', message })

/** Places an error on a line of a file. */
export const atLine = (line: number, error: ReadFault): ReadError => ({
  ...error,
  line,
  message: `Line ${line}: ${error.message}`,
})
