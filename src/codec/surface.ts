import * as E from '#fp/Either'
import { outOfDomain, type Tagged } from '../algebra/errors'
import { fromFaceBoundaries } from '../surface/core/build'
import { toFaceBoundaries } from '../surface/core/cells'
import { NONE, toggle } from '../surface/core/indices'
import { edge, fromFlat, type Surface as Cells, toFlat, vertexCount } from '../surface/core/model'
import { toArray } from '../surface/core/trie'
import { findFault } from '../surface/core/validity'
import { make, type Mesh as Placed } from '../surface/mesh'
import { repeatedEntry } from './errors'
import { Float64, type FloatJson } from './float'
import { array, count, isRecord, primitive, struct, tuple } from './json'
import { type Codec, convert } from './schema'

/** The JSON of a surface. */
export interface SurfaceJson {
  /** The boundary of face 2k, as `Surface.fromFaceBoundaries` takes it. */
  readonly faces: ReadonlyArray<ReadonlyArray<number>>
  /** An edge that leaves vertex 2k. */
  readonly vertices: ReadonlyArray<number>
}

/** The JSON of a mesh. */
export interface MeshJson {
  readonly surface: SurfaceJson
  readonly positions: ReadonlyArray<readonly [FloatJson, FloatJson, FloatJson]>
}

// Face boundaries alone forget how edits and duals numbered the vertices, and which edge ends have none.
const renumberVertices = (built: Cells, leaving: ReadonlyArray<number>): E.Either<Tagged<string>, Cells> => {
  const flat = toFlat(built)
  const renamed = new Int32Array(vertexCount(built)).fill(NONE)
  for (const [k, e] of leaving.entries()) {
    const checked = edge(e)(built)
    if (E.isLeft(checked)) return checked
    const vertex = flat.initial[e]
    if (renamed[vertex >> 1] !== NONE) return E.left(repeatedEntry(`The vertex that edge ${e} leaves`))
    renamed[vertex >> 1] = 2 * k + (vertex & 1)
  }
  const initial = flat.initial.map((vertex) => toggle(renamed[vertex >> 1], vertex & 1))
  const surface = fromFlat({ ...flat, initial, vertexEdge: Int32Array.from(leaving) })
  const fault = findFault(surface)
  return fault === undefined
    ? E.right(surface)
    : E.left(outOfDomain('A surface', `all of its vertices listed. ${fault.slice(0, -1)}`))
}

// An open face is written from the edge that `edgeWithLeftFace` gives, so that this too comes back.
const toJson = (surface: Cells): SurfaceJson => {
  const firstEdges = toArray(surface.faceEdge)
  const faces = toFaceBoundaries(surface).map((row, k) => {
    const start = row.indexOf(firstEdges[k])
    return start === 0 ? row : [...row.slice(start), ...row.slice(0, start)]
  })
  return { faces, vertices: Array.from(toArray(surface.vertexEdge)) }
}

// No JSON holds a typed array, so none passes for the tables.
const isSurface = (value: unknown): boolean =>
  isRecord(value) && value._tag === 'Surface' && isRecord(value.next) && ArrayBuffer.isView(value.next.base)

/**
 * A surface as `{ faces, vertices }`: the boundary of each face, and an edge that leaves each vertex. Every
 * index comes back as it was, after edits and duals too.
 *
 * @example
 * const json = pipe(Surface.fromFaceBoundaries([[0, 4, 2, 6]]), E.map(Codec.Surface.encode))
 * assert.deepStrictEqual(json, E.right({ faces: [[0, 4, 2, 6]], vertices: [0] }))
 */
export const Surface: Codec<Cells, SurfaceJson> = /* @__PURE__ */ (() => {
  const side = primitive<number>('Side', 'an edge index or -1', (u) => u === NONE || count.is(u))
  const parts = struct('Surface', { faces: array(array(side)), vertices: array(count) })
  return convert<Cells, SurfaceJson, SurfaceJson>('Surface', parts, {
    is: isSurface,
    from: ({ faces, vertices }) =>
      E.flatMap(fromFaceBoundaries(faces), (built) => renumberVertices(built, vertices)),
    to: toJson,
  })
})()

/** A mesh as `{ surface, positions }`, with a finite `[x, y, z]` for each vertex. */
export const Mesh: Codec<Placed, MeshJson> = /* @__PURE__ */ (() => {
  const parts = struct('Mesh', { surface: Surface, positions: array(tuple(Float64, Float64, Float64)) })
  return convert<Placed, Placed, MeshJson>('Mesh', parts, {
    is: (value) => parts.is(value) && E.isRight(make(value.surface, value.positions)),
    from: ({ surface, positions }) => make(surface, positions),
    to: (mesh) => mesh,
  })
})()
