/**
 * Surfaces with vertex positions, and their files: OFF, OBJ, PLY and STL.
 *
 * @module
 */
import * as E from '#fp/Either'
import type { MeshError } from './errors'
import { readSoup } from './mesh/detect'
import { glue, type ParsedMesh } from './mesh/glue'

export { make, type Mesh, type Position } from '../surface/mesh'
export { formatObj, formatOff } from './mesh/write'
export type { ParsedMesh }

/**
 * Reads OFF, OBJ, PLY or STL, and tells which from the content: O(its length). Binary files must come as
 * bytes. Faces keep their order and winding, and only in STL are equal points welded.
 *
 * @example
 * const file = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf -4 -2 -1\n'
 * const type = pipe(Mesh.parse(file), E.map((mesh) => Surface.classify(mesh.surface)))
 * assert.deepStrictEqual(type, E.right([{ orientable: true, genus: 0, boundaryLoops: 1 }]))
 */
export const parse = (file: string | Uint8Array | ArrayBuffer): E.Either<MeshError, ParsedMesh> =>
  E.flatMap(readSoup(file), glue)
