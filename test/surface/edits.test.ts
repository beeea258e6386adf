import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { Surface as S } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { findFault } from '../../src/surface/core/validity'
import { left, right } from '../either'

const build = (...rows) => right(S.fromFaceBoundaries(rows))
const counts = (s) => [S.vertexCount(s), S.edgeCount(s), S.faceCount(s)]
const at = (step, e, s) => O.toUndefined(step(e)(s))
const surfaceOf = (result) => result.surface ?? result

// Any sides in any order, cut into faces: this reaches every small surface, holes and open faces included.
const side = fc.record({
  place: fc.nat(99),
  reversed: fc.boolean(),
  cut: fc.nat(3),
  gap: fc.nat(5),
  hole: fc.nat(7),
})
const surfaces = fc
  .tuple(fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 7 }), fc.boolean())
  .map(([edges, dual]) => {
    const sides = edges.flatMap(([a, b], k) => [
      { ...a, e: 4 * k },
      ...(b.hole === 7 ? [] : [{ ...b, e: 4 * k + 2 }]),
    ])
    const rows = []
    for (const { e, reversed, cut, gap } of sides.sort((a, b) => a.place - b.place)) {
      if (rows.length === 0 || cut === 3) rows.push(gap === 5 ? [-1] : [])
      rows.at(-1).push(reversed ? e ^ 3 : e)
    }
    return dual ? S.dual(build(...rows)) : build(...rows)
  })

const someEdge = (s, i) => i % (4 * S.edgeCount(s))
const atEdge = (edit) => (s, i) => edit(someEdge(s, i))(s)
const edits = {
  across: atEdge(S.splitEdgeAcross),
  along: atEdge(S.splitEdgeAlong),
  left: atEdge(S.slideEdgeLeft),
  right: atEdge(S.slideEdgeRight),
  flip: atEdge(S.flipEdge),
  contract: atEdge(S.contractEdge),
  delete: atEdge(S.deleteEdge),
  truncate: (s, i) => S.truncateVertex(i % (2 * S.vertexCount(s)))(s),
  chord: (s, i) => {
    let to = someEdge(s, i)
    for (let k = i % 5; k > 0; k--) to = at(S.nextEdgeOfLeftFace, to, s) ?? to
    return S.splitFace(someEdge(s, i), to)(s)
  },
}

// The Euler characteristic, the components, and how many of them have two sheets in the orientation cover.
const invariants = (s) => {
  const orbits = (mirrors) => {
    const seen = new Set()
    let count = 0
    for (let start = 0; start < 4 * S.edgeCount(s); start++) {
      if (!seen.has(start)) count++
      for (const stack = [start]; stack.length > 0;) {
        const e = stack.pop()
        if (e === undefined || seen.has(e)) continue
        seen.add(e)
        stack.push(
          at(S.nextEdgeOfLeftFace, e, s),
          at(S.previousEdgeOfLeftFace, e, s),
          ...mirrors.map((m) => e ^ m),
        )
      }
    }
    return count
  }
  const [v, e, f] = counts(s)
  return [v - e + f, orbits([1, 2]), orbits([2])].join()
}

const atAnyEdge = (check) =>
  fc.assert(
    fc.property(surfaces, fc.nat(), (s, i) => void check(s, someEdge(s, i))),
    { numRuns: 300 },
  )

describe('random edits', () => {
  it('keep the surface valid, its topology the same and earlier versions unchanged', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(9999)), {
      minLength: 10,
      maxLength: 25,
    })
    const made = new Set()
    const property = fc.property(surfaces, steps, (start, steps) => {
      const versions = [[start, S.Show.show(start)]]
      const expected = invariants(start)
      for (const [name, i] of steps) {
        const result = edits[name](versions.at(-1)[0], i)
        if (result._tag === 'Left') continue
        const s = surfaceOf(result.right)
        expect(findFault(s), name).toBeUndefined()
        expect(invariants(s), name).toBe(expected)
        versions.push([s, S.Show.show(s)])
        made.add(name)
      }
      return versions.every(([s, text]) => S.Show.show(s) === text && S.Eq.equals(S.dual(S.dual(s)), s))
    })
    fc.assert(property, { numRuns: 200 })
    expect(made.size).toBe(Object.keys(edits).length)
  })

  it('slide right undoes slide left', () =>
    atAnyEdge((s, e) => {
      const slid = S.slideEdgeLeft(e)(s)
      if (slid._tag === 'Left') return
      expect(at(S.terminalVertex, e, slid.right)).toBe(
        at(S.terminalVertex, at(S.nextEdgeOfLeftFace, e, s), s),
      )
      expect(S.Eq.equals(right(S.slideEdgeRight(e)(slid.right)), s)).toBe(true)
    }))

  it('removal undoes a split', () =>
    atAnyEdge((s, e) => {
      const back = 4 * S.edgeCount(s) + 2
      if (at(S.terminalVertex, e, s) !== undefined) {
        expect(S.Eq.equals(right(S.contractEdge(back)(right(S.splitEdgeAcross(e)(s)))).surface, s)).toBe(true)
      }
      if (at(S.rightFace, e, s) !== undefined) {
        expect(S.Eq.equals(right(S.deleteEdge(back)(right(S.splitEdgeAlong(e)(s)))).surface, s)).toBe(true)
      }
    }))

  it.each([
    [S.contractEdge, S.initialVertex, 'vertex', 'movedVertex'],
    [S.deleteEdge, S.leftFace, 'face', 'movedFace'],
  ])('removal reports every index that moved (%#)', (remove, cellOf, merged, movedCell) =>
    atAnyEdge((s, e) => {
      const { right: result } = remove(e)(s)
      if (result === undefined) return
      const follow = ({ value }, bits, i) =>
        i !== undefined && value?.from === (i & ~bits) ? value.to + (i & bits) : i
      const gone = at(cellOf, e ^ 2, s)
      expect(result[merged]).toBe(follow(result[movedCell], 1, at(cellOf, e, s)))
      for (let x = 0; x < 4 * S.edgeCount(s); x++) {
        if (x >> 2 === e >> 2) continue
        const old = at(cellOf, x, s)
        const expected =
          old !== undefined && old >> 1 === gone >> 1
            ? result[merged] ^ old ^ gone
            : follow(result[movedCell], 1, old)
        expect(at(cellOf, follow(result.movedEdge, 3, x), result.surface)).toBe(expected)
      }
    }),
  )
})

describe('single edits', () => {
  const square = build([0, 4, 8], [2, 12, 16])

  it('flips to the other diagonal, and back', () => {
    const flipped = right(S.flipEdge(0)(square))
    expect(S.Eq.equals(build(...S.toFaceBoundaries(flipped)), build([0, 8, 12], [2, 16, 4]))).toBe(true)
    expect(S.Eq.equals(right(S.flipEdge(1)(flipped)), square)).toBe(true)
  })

  it('splits along, splits a face and deletes', () => {
    expect(
      S.toFaceBoundaries(right(S.splitEdgeAlong(0)(build([0, 4, 8])))).map((row) => row.toSorted()),
    ).toEqual([
      [0, 4, 8],
      [12, 2],
    ])
    expect(S.toFaceBoundaries(right(S.splitFace(4, 12)(build([0, 4, 8, 12]))))).toEqual([
      [0, 16, 12],
      [18, 4, 8],
    ])
    expect(counts(right(S.deleteEdge(0)(square)).surface)).toEqual([4, 4, 1])
  })

  it('truncates the vertex of a Klein bottle', () => {
    const s = right(S.truncateVertex(0)(build([0, 4, 2, 5])))
    expect(counts(s)).toEqual([4, 6, 2])
    expect(S.faces(s).map((f) => right(S.boundaryLength(f)(s)))).toEqual([8, 4])
  })

  it('contracts a triangle to a bigon', () => {
    // The polygons 1 4 0 and 1 2 3 0 4, where edge 0 runs from 1 to 4.
    const { surface } = right(S.contractEdge(0)(build([0, 4, 8], [12, 16, 20, 6, 2])))
    expect(counts(surface)).toEqual([4, 5, 2])
    expect(S.toFaceBoundaries(surface).map((row) => row.length)).toEqual([2, 4])
    expect(S.classify(surface)).toMatchObject([{ orientable: true, genus: 0, boundaryLoops: 1 }])
  })

  it.each([
    ['Loop', S.contractEdge, build([0, 4, 2, 6])],
    ['OnlyEdge', S.contractEdge, build([0, 2])],
    ['JoinsBoundaries', S.contractEdge, square],
    ['MissingVertex', S.contractEdge, S.dual(build([0, 4, 8]))],
    ['SameFace', S.deleteEdge, build([0, 4, 2, 6])],
    ['OnlyEdge', S.deleteEdge, build([0], [2])],
    ['BordersHole', S.deleteEdge, build([0, 4, 8])],
    ['JoinsOpenFaces', S.deleteEdge, build([0, 4, -1], [2, 8, -1])],
    ['BordersHole', S.slideEdgeLeft, build([0, 4, 8])],
    ['NoNextEdge', S.slideEdgeRight, build([0, 1])],
    ['NoNextEdge', S.flipEdge, build([0, 4, 8], [2])],
    ['DifferentFaces', (e) => S.splitFace(e, 12), square],
    ['BoundaryVertex', S.truncateVertex, square],
    ['DegreeOne', S.truncateVertex, build([0, 2])],
  ])('refuses: %s (%#)', (reason, edit, s) => {
    expect(left(edit(0)(s))).toMatchObject({
      _tag: 'EditRefused',
      reason,
      index: 0,
      message: expect.stringMatching(/(edge|vertex) 0: /),
    })
  })

  it.each([-1, 20, 0.5, NaN, 2 ** 32])('refuses the index %d', (index) => {
    const all = [
      S.splitEdgeAcross,
      S.splitEdgeAlong,
      S.slideEdgeLeft,
      S.slideEdgeRight,
      S.flipEdge,
      S.contractEdge,
      S.deleteEdge,
      S.truncateVertex,
      (e) => S.splitFace(0, e),
      (e) => S.splitFace(e, 0),
    ]
    for (const edit of all) expect(left(edit(index)(square))).toMatchObject({ _tag: 'NoSuchCell', index })
  })

  it('grows and shrinks through several levels of storage', () => {
    let s = square
    for (let k = 0; k < 1100; k++) s = right(S.splitEdgeAcross(4 * k)(s))
    expect([findFault(s), counts(s)]).toEqual([undefined, [1104, 1105, 2]])
    for (let k = 1104; k >= 5; k--) s = right(S.contractEdge(4 * k + 2)(s)).surface
    expect(S.Eq.equals(s, square)).toBe(true)
  })
})
