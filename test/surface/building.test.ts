import fc from 'fast-check'
import { Surface } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { findFault } from '../../src/surface/core/validity'
import { left, right } from '../either'
import { anySurface, counts, polygons, torusGrid, type, word } from './shapes'

const tetrahedron = [
  [0, 1, 2],
  [0, 3, 1],
  [1, 3, 2],
  [2, 3, 0],
]
const cube = [
  [0, 1, 3, 2],
  [4, 6, 7, 5],
  [0, 4, 5, 1],
  [2, 3, 7, 6],
  [0, 2, 6, 4],
  [1, 5, 7, 3],
]
const woundAlike = (s) =>
  Surface.toFaceBoundaries(s)
    .flat()
    .every((e) => e % 2 === 0)

describe('polygons', () => {
  it('splits and reports a pinched vertex', () => {
    const traced = right(
      Surface.fromPolygonsTraced([
        [0, 2, 1],
        [0, 3, 2],
        [4, 2, 5],
      ]),
    )
    expect(traced.originalVertices).toEqual([0, 1, 2, 3, 4, 5, 2])
    expect(traced.pinched).toEqual([{ original: 2, copies: [4, 12] }])
    expect(Surface.classify(traced.surface)).toEqual([type(true, 0, 1), type(true, 0, 1)])
    expect(Surface.boundaryLoops(traced.surface).map((loop) => loop.length)).toEqual([4, 3])
  })

  it('takes mixed winding', () => {
    const disc = polygons([
      [0, 1, 2],
      [0, 1, 3],
    ])
    expect(counts(disc)).toEqual([4, 5, 2])
    expect(Surface.classify(disc)).toEqual([type(true, 0, 1)])
  })

  it('keeps two tetrahedra apart', () => {
    const both = polygons([...tetrahedron, ...tetrahedron.map((face) => face.map((v) => v + 4))])
    expect(Surface.classify(both)).toEqual([type(true, 0), type(true, 0)])
  })

  it('skips unused vertices, however many', () => {
    expect(right(Surface.fromPolygonsTraced([[5, 1, 3]])).originalVertices).toEqual([1, 3, 5])
    expect(right(Surface.fromPolygonsTraced([[2 ** 50, 10, 9]])).originalVertices).toEqual([9, 10, 2 ** 50])
    expect(counts(polygons([]))).toEqual([0, 0, 0])
  })

  it('names an edge in three faces', () => {
    const error = left(
      Surface.fromPolygons([
        [7, 1, 2],
        [2, 3, 9],
        [1, 7, 3],
        [7, 1, 4],
      ]),
    )
    expect(error).toMatchObject({ _tag: 'NonManifoldEdge', vertices: [1, 7], polygons: [0, 2, 3] })
  })

  it.each([
    [[0, 1], 'TooFewCorners'],
    [[0, 1, -1], 'NotAnIndex'],
    [[0, 1, 2.5], 'NotAnIndex'],
    [[0, 1, 0], 'RepeatedVertex'],
  ])('refuses %j', (face, reason) => {
    expect(left(Surface.fromPolygons([[0, 1, 2], face]))).toMatchObject({ reason, polygon: 1 })
  })

  it('gives back any part of a mesh as it was written', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(torusGrid(4, 4)), fc.nat(), (part, flips) => {
        const faces = part.map((face, i) => ((flips >> i) & 1 ? [...face].reverse() : face))
        const { surface, originalVertices } = right(Surface.fromPolygonsTraced(faces))
        expect(findFault(surface)).toBeUndefined()
        expect(Surface.isOrientable(surface)).toBe(true)
        expect(right(Surface.toPolygons(surface)).map((f) => f.map((v) => originalVertices[v]))).toEqual(
          faces,
        )
      }),
    )
  })

  it('does not write polygons that would read as another surface', () => {
    const reason = (s) => left(Surface.toPolygons(s)).reason
    expect(reason(Surface.dual(polygons([[0, 1, 2]])))).toBe('OpenFace')
    expect(reason(word('a b'))).toBe('TooFewCorners')
    expect(reason(word("a b a' b'"))).toBe('Loop')
    expect(reason(word("a b c, b' a' d"))).toBe('ParallelEdge')
  })
})

describe('gluing words', () => {
  it.each([
    ['a a⁻¹', type(true, 0)],
    ['aba^-1b^{-1}', type(true, 1)],
    ['a a', type(false, 1)],
    ['a⁻¹ a⁻¹', type(false, 1)],
    ['a b a⁻¹ b', type(false, 2)],
    ['a b a c', type(false, 1, 1)],
    ["a b a' c", type(true, 0, 2)],
    ["a₁ b₁ a1' b_1' a2 b2 a2' b2'", type(true, 2)],
    ["\uFEFFa b c;\r\nc' b' a'\r\n", type(true, 0)],
  ])('reads %j', (text, expected) => expect(Surface.classify(word(text))).toEqual([expected]))

  it('refuses other text', () => {
    for (const text of ['', ' , ', 'a^2', 'a^-12', '1', "a''"])
      expect(left(Surface.fromGluingWord(text))._tag).toBe('ParseError')
    expect(left(Surface.fromGluingWord("a b a a'"))).toMatchObject({ _tag: 'OverusedLetter', letter: 'a' })
  })
})

describe('standard surfaces', () => {
  it('builds each type', () => {
    for (const orientable of [true, false])
      for (const genus of orientable ? [0, 1, 2, 20000] : [1, 2, 7])
        for (const boundaryLoops of [0, 1, 3])
          expect(Surface.classify(right(Surface.ofGenus(genus, { orientable, boundaryLoops })))).toEqual([
            type(orientable, genus, boundaryLoops),
          ])
  })

  it('refuses a type that does not exist or is too large', () => {
    for (const genus of [-1, 0.5, NaN]) expect(left(Surface.ofGenus(genus))._tag).toBe('OutOfDomain')
    expect(left(Surface.ofGenus(0, { orientable: false }))._tag).toBe('OutOfDomain')
    expect(left(Surface.ofGenus(1e9))._tag).toBe('LimitExceeded')
  })

  it.each([
    ['tetrahedron', [4, 6, 4], 3],
    ['cube', [8, 12, 6], 4],
    ['octahedron', [6, 12, 8], 3],
    ['dodecahedron', [20, 30, 12], 5],
    ['icosahedron', [12, 30, 20], 3],
  ])('builds the %s', (name, expected, sides) => {
    const solid = Surface.platonic(name)
    expect(counts(solid)).toEqual(expected)
    expect(right(Surface.toPolygons(solid)).every((face) => face.length === sides)).toBe(true)
    expect([solid, Surface.medial(solid), Surface.truncateVertices(solid)].every(woundAlike)).toBe(true)
  })
})

describe('medial graph and truncation', () => {
  it('gives the known polyhedra', () => {
    expect(counts(Surface.truncateVertices(Surface.platonic('icosahedron')))).toEqual([60, 90, 32])
    expect(Surface.isIsomorphic(Surface.dual(polygons(cube)), Surface.platonic('octahedron'))).toBe(true)
    const cuboctahedron = polygons([
      [0, 1, 2, 3],
      [8, 9, 10, 11],
      ...[0, 1, 2, 3].flatMap((i) => {
        const j = (i + 1) % 4
        return [
          [i, j, 4 + i],
          [8 + i, 8 + j, 4 + i],
          [j, 4 + i, 8 + j, 4 + j],
        ]
      }),
    ])
    expect(Surface.isIsomorphic(Surface.medial(Surface.platonic('cube')), cuboctahedron)).toBe(true)
  })

  it('closes the faces of boundary vertices', () => {
    expect(counts(Surface.medial(polygons([[0, 1, 2]])))).toEqual([3, 6, 4])
    expect(counts(Surface.truncateVertices(polygons([[0, 1, 2]])))).toEqual([6, 9, 4])
  })

  it.each(['medial', 'truncateVertices'])('%s keeps any surface valid and of its type', (name) => {
    const types = (s) =>
      Surface.classify(s)
        .map((t) => JSON.stringify(t))
        .sort()
    fc.assert(
      fc.property(anySurface, (s) => {
        expect(findFault(Surface[name](s))).toBeUndefined()
        expect(types(Surface[name](s))).toEqual(types(s))
      }),
      { numRuns: 500 },
    )
  })
})
