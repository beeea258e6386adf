import fc from 'fast-check'
import { Codec, Mesh, Surface } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, it } from 'vitest'
import { right } from '../either'
import { describeCodec, refused } from './harness'

const anchors = (s) => [
  Surface.faces(s).map((face) => Surface.edgeWithLeftFace(face)(s)),
  Surface.vertices(s).map((vertex) => Surface.edgeWithTerminalVertex(vertex)(s)),
]
const identical = (a, b) =>
  Surface.Eq.equals(a, b) && JSON.stringify(anchors(a)) === JSON.stringify(anchors(b))

describeCodec('surface', Codec.Surface, {
  value: right(Surface.fromFaceBoundaries([[0, 4, 1, 8]])),
  arbitrary: Laws.Arbitrary.surface,
  equals: identical,
  runs: Number(process.env.FUZZ_RUNS ?? 200),
})

const position = Laws.Arbitrary.vector(3)(Laws.Arbitrary.float64)
describeCodec('mesh', Codec.Mesh, {
  value: right(
    Mesh.make(right(Surface.fromFaceBoundaries([[0, 4, 8]])), [
      [0, -0, 0],
      [1.5, 0, 0],
      [0, 1, 0],
    ]),
  ),
  arbitrary: Laws.Arbitrary.surface.chain((s) =>
    fc.tuple(...Surface.vertices(s).map(() => position)).map((positions) => right(Mesh.make(s, positions))),
  ),
  equals: (a, b) =>
    identical(a.surface, b.surface) &&
    a.positions.flat().every((x, i) => Object.is(x, b.positions.flat()[i])),
})

it.each([
  [{ faces: [[0, 0]], vertices: [0] }, 'InvalidBoundary'],
  [{ faces: [[2 ** 40]], vertices: [0] }, 'UnusedEdge'],
  [{ faces: [[0, 4, 8]], vertices: [0, 4, 12] }, 'NoSuchCell'],
  [{ faces: [[0, 4, 8]], vertices: [0, 4, 2] }, 'RepeatedEntry'],
  [{ faces: [[0, 4, 8]], vertices: [0, 4] }, 'OutOfDomain'],
])('refuses %j', (json, tag) => expect(refused(Codec.Surface, json)[0].error._tag).toBe(tag))

it('refuses a mesh with a position that is missing or not finite', () => {
  const surface = { faces: [[0]], vertices: [0] }
  expect(refused(Codec.Mesh, { surface, positions: [] })[0].error._tag).toBe('OutOfDomain')
  expect(refused(Codec.Mesh, { surface, positions: [[0, 'NaN', 0]] })[0].error._tag).toBe('NotFinite')
})
