import fc from 'fast-check'
import { Integer, Matrix, Modular, Rational, SparseMatrix, Surface } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { findFault } from '../../src/surface/core/validity'
import { right } from '../either'
import { anySurface, gluings, polygons, torusGrid, type, word } from './shapes'

const forAll = (check) =>
  fc.assert(
    fc.property(anySurface, (s) => void check(s)),
    { numRuns: 300 },
  )
const fromRows = (rows) => right(Surface.fromFaceBoundaries(rows))
const Z = Integer.EuclideanRing

describe('classification', () => {
  it('counts open faces and bare ends as boundary', () => {
    expect(Surface.classify(fromRows([[0, -1]]))).toEqual([type(true, 0, 1)])
    expect(Surface.classify(fromRows([[0, 4, 2, 6, -1]]))).toEqual([type(true, 1, 1)])
    expect(Surface.boundaryLoops(Surface.dual(polygons([[0, 1, 2]])))).toEqual([[]])
  })

  it('agrees on a surface and its dual', () =>
    forAll((s) => expect(Surface.classify(Surface.dual(s))).toEqual(Surface.classify(s))))

  it('lists a loop head to tail, with the hole on the right', () => {
    const strip = word('a b a c')
    const [loop] = Surface.boundaryLoops(strip)
    expect(loop).toHaveLength(2)
    loop.forEach((e, i) => {
      expect(Surface.rightFace(e)(strip)._tag).toBe('None')
      expect(Surface.terminalVertex(e)(strip)).toEqual(Surface.initialVertex(loop[1 - i])(strip))
    })
  })

  it('splits into valid components of the same types', () =>
    forAll((s) => {
      const parts = Surface.components(s)
      for (const { surface } of parts) expect(findFault(surface)).toBeUndefined()
      expect(parts.flatMap(({ surface }) => Surface.classify(surface))).toEqual(Surface.classify(s))
      expect(parts.flatMap(({ faces }) => faces).sort((a, b) => a - b)).toEqual(Surface.faces(s))
    }))

  it('covers twice, orientably', () =>
    forAll((s) => {
      const cover = Surface.orientationCover(s)
      expect(findFault(cover)).toBeUndefined()
      const expected = Surface.classify(s).flatMap((t) =>
        t.orientable ? [t, t] : [type(true, t.genus - 1, 2 * t.boundaryLoops)],
      )
      expect(Surface.classify(cover)).toEqual(expected)
    }))
})

describe('homology', () => {
  it('knows the Klein bottle, the projective plane and the torus', () => {
    const free = (rank) => ({ rank, torsion: [] })
    expect(Surface.homology(word('a b a⁻¹ b'))).toEqual([free(1), { rank: 1, torsion: [2n] }, free(0)])
    expect(Surface.homology(word('a a'))).toEqual([free(1), { rank: 0, torsion: [2n] }, free(0)])
    expect(Surface.homology(polygons(torusGrid(3, 4)))).toEqual([free(1), free(2), free(1)])
  })

  it('matches the Smith forms of the operators, whose product is zero', () =>
    forAll((s) => {
      const { edges, faces } = right(Surface.boundaryOperators(Z)(s))
      expect(SparseMatrix.nonZeroCount(right(SparseMatrix.mul(Z)(edges, faces)))).toBe(0)
      const [first, second] = [edges, faces].map((a) =>
        Matrix.invariantFactors(right(SparseMatrix.toDense(Z)(a))),
      )
      expect(Surface.homology(s)).toEqual([
        { rank: edges.rows - first.length, torsion: first.filter((d) => d > 1n) },
        { rank: faces.rows - first.length - second.length, torsion: second.filter((d) => d > 1n) },
        { rank: faces.columns - second.length, torsion: [] },
      ])
      expect(Surface.eulerCharacteristic(s)).toBe(edges.rows - faces.rows + faces.columns)
    }))

  it('matches the ranks of the operators over fields', () => {
    for (const F of [Rational.Field, right(Modular.getField(2n)), right(Modular.getField(3n))])
      forAll((s) => {
        const { edges, faces } = right(Surface.boundaryOperators(F)(s))
        const [r1, r2] = [edges, faces].map((a) => right(SparseMatrix.rank(F)(a)))
        expect(Surface.bettiNumbers(F)(s)).toEqual([
          edges.rows - r1,
          faces.rows - r1 - r2,
          faces.columns - r2,
        ])
      })
  })
})

describe('isomorphism', () => {
  it('finds a map that respects the faces after any renumbering', () =>
    fc.assert(
      fc.property(gluings(), fc.nat(), (rows, bits) => {
        const a = fromRows(rows)
        const rename = (e) =>
          (4 * (Surface.edgeCount(a) - 1 - (e >> 2)) + (e & 3)) ^ ((bits >> (2 * (e >> 2))) & 3)
        const b = fromRows(rows.map((row) => row.map((e) => (e < 0 ? e : rename(e)))).reverse())
        const map = Surface.findIsomorphism(a, b).value
        const image = (e) => (e === undefined ? e : map[e >> 2] ^ (e & 3))
        expect(new Set(map.map((e) => e >> 2)).size).toBe(map.length)
        for (let e = 0; e < 4 * map.length; e++)
          expect(Surface.nextEdgeOfLeftFace(image(e))(b).value).toBe(
            image(Surface.nextEdgeOfLeftFace(e)(a).value),
          )
      }),
      { numRuns: 300 },
    ))

  it('tells apart surfaces that look alike everywhere', () => {
    const grid = (m, n) => polygons(torusGrid(m, n))
    expect(Surface.isIsomorphic(grid(20, 80), grid(80, 20))).toBe(true)
    expect(Surface.isIsomorphic(grid(20, 80), grid(40, 40))).toBe(false)
    expect(Surface.isIsomorphic(word("a b a' b'"), word("a b a' b"))).toBe(false)
    expect(Surface.isIsomorphic(word('a a b b'), word("a b a' b"))).toBe(false)
  })
})
