import { Codec, Mesh, Surface } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { throughText } from '../codec/harness'
import { left, right } from '../either'
import { readData } from './data'

const files = Object.entries(JSON.parse(readData('meshes', 'expected.json').toString()).files)
const inOrder = (pieces) => pieces.map((p) => [p.F, p.boundaryLoops, p.orientable, p.genus]).sort()

it.each(files.filter(([, { split }]) => split === null))('%s has an edge in three faces', (name) => {
  expect(left(Mesh.parse(readData('meshes', name)))._tag).toBe('NonManifoldEdge')
})

describe.each(files.filter(([, { split }]) => split !== null))('%s', (name, expected) => {
  const mesh = right(Mesh.parse(readData('meshes', name)))
  const { surface, positions } = mesh

  it('has the expected cells', () => {
    const faceSizes = {}
    for (const { length } of Surface.toFaceBoundaries(surface))
      faceSizes[length] = (faceSizes[length] ?? 0) + 1
    expect(expected).toMatchObject({
      V: new Set(mesh.originalVertices).size,
      E: Surface.edgeCount(surface),
      F: Surface.faceCount(surface),
      faceSizes,
      boundaryEdges: Surface.boundaryLoops(surface).flat().length,
      unreferencedVertices: mesh.unusedVertices.length,
      pinchedVertices: mesh.pinched.length,
      degenerateFaces: mesh.collapsedFaces.length,
      split: { V: Surface.vertexCount(surface), euler: Surface.eulerCharacteristic(surface) },
    })
  })

  it('has the expected components', () => {
    const components = Surface.components(surface)
    const pieces = Surface.classify(surface).map((type, i) => ({ ...type, F: components[i].faces.length }))
    expect(inOrder(pieces)).toEqual(inOrder(expected.split.components))
  })

  it('comes back from OFF, OBJ and JSON', () => {
    const copies = [Mesh.formatOff, Mesh.formatObj].map((format) => right(Mesh.parse(right(format(mesh)))))
    for (const copy of [...copies, throughText(Codec.Mesh, mesh)]) {
      expect(Surface.Eq.equals(copy.surface, surface)).toBe(true)
      expect(copy.positions).toEqual(positions)
    }
  })
})
