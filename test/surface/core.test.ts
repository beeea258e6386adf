import * as O from 'fp-ts/lib/Option.js'
import { Surface as S } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { fromFlat, toFlat } from '../../src/surface/core/model'
import { findFault } from '../../src/surface/core/validity'
import { left, right } from '../either'

const build = (rows) => right(S.fromFaceBoundaries(rows))
const counts = (s) => [S.vertexCount(s), S.edgeCount(s), S.faceCount(s)]

describe('face boundaries', () => {
  it.each([
    ['nothing', [], [0, 0, 0]],
    ['a torus', [[0, 4, 2, 6]], [1, 2, 1]],
    ['a Klein bottle', [[0, 4, 2, 5]], [1, 2, 1]],
    ['a projective plane', [[0, 1]], [1, 1, 1]],
    ['a sphere', [[0, 2]], [2, 1, 1]],
    ['a Möbius strip', [[0, 4, 1, 8]], [2, 3, 1]],
    ['an open face', [[0, 4, -1]], [3, 2, 1]],
  ])('builds %s and its dual', (_, rows, expected) => {
    const s = build(rows)
    expect([counts(s), counts(S.dual(s)).reverse()]).toEqual([expected, expected])
    expect([findFault(s), findFault(S.dual(s))]).toEqual([undefined, undefined])
    expect(S.toFaceBoundaries(s)).toEqual(rows)
    expect(S.dual(S.dual(s))).toEqual(s)
  })

  it.each([
    [[[0, 4, 0]], { reason: 'SideUsedTwice', row: 0, position: 2 }],
    [[[0], [3]], { reason: 'SideUsedTwice', row: 1, position: 0 }],
    [[[0, -1, 4, -1]], { reason: 'SecondGap', position: 3 }],
    [[[0], []], { reason: 'NoEdges', row: 1 }],
    [[[-1]], { reason: 'NoEdges' }],
    ...[-2, 0.5, NaN, Infinity, '0'].map((e) => [[[e]], { reason: 'NotAnIndex' }]),
    [[[0, 8]], { _tag: 'UnusedEdge', edge: 4 }],
    [[[2 ** 40]], { _tag: 'UnusedEdge', edge: 0 }],
  ])('refuses %j', (rows, error) => expect(left(S.fromFaceBoundaries(rows))).toMatchObject(error))

  it('has a validity check that sees any one wrong entry', () => {
    const s = build([
      [0, 4, 8],
      [2, 12, 16],
    ])
    for (const table of ['next', 'leftFace', 'initial']) {
      for (let e = 0; e < 20; e++) {
        const flat = toFlat(s)
        flat[table][e]++
        expect(findFault(fromFlat(flat))).toBeTypeOf('string')
      }
    }
  })
})

describe('navigation', () => {
  // Edge 0 runs north from vertex 0 to vertex 2, with vertex 4 to the west and vertex 6 to the east.
  const kite = build([
    [0, 4, 8],
    [2, 12, 16],
  ])

  it.each(
    Object.entries({
      nextEdgeOfLeftFace: 4,
      previousEdgeOfLeftFace: 8,
      nextEdgeOfRightFace: 18,
      previousEdgeOfRightFace: 14,
      leftEdgeOfInitialVertex: 10,
      rightEdgeOfInitialVertex: 12,
      leftEdgeOfTerminalVertex: 6,
      rightEdgeOfTerminalVertex: 16,
      leftFace: 0,
      rightFace: 2,
      initialVertex: 0,
      terminalVertex: 2,
    }),
  )('%s', (name, expected) => {
    expect([0, 20, -1, 0.5].map((e) => S[name](e)(kite))).toEqual([O.some(expected), O.none, O.none, O.none])
  })

  it('finds nothing in a hole, nor at the end that it becomes in the dual', () => {
    expect([S.rightFace(4)(kite), S.nextEdgeOfRightFace(4)(kite), S.terminalVertex(4)(S.dual(kite))]).toEqual(
      [O.none, O.none, O.none],
    )
  })

  it('lists stars and boundaries in either orientation', () => {
    expect([0, 1].map((v) => right(S.vertexStar(v)(kite)))).toEqual([
      [10, 0, 12],
      [13, 1, 11],
    ])
    expect(right(S.faceBoundary(1)(kite))).toEqual([3, 11, 7])
    expect([right(S.degree(0)(kite)), right(S.isBoundaryVertex(0)(kite))]).toEqual([3, true])
    expect(S.leftmostEdgeWithTerminalVertex(0)(kite)).toEqual(O.some(14))
    expect(O.flatMap(S.edgeWithTerminalVertex(5)(kite), (e) => S.terminalVertex(e)(kite))).toEqual(O.some(5))
    expect(O.flatMap(S.edgeWithLeftFace(3)(kite), (e) => S.leftFace(e)(kite))).toEqual(O.some(3))
    expect(left(S.faceBoundary(4)(kite))).toMatchObject({ _tag: 'NoSuchCell', cell: 'face', index: 4 })
  })

  it('finds the ends of an open face', () => {
    const s = build([[8, -1, 0, 4]])
    expect([S.firstEdgeWithLeftFace(0)(s), S.lastEdgeWithLeftFace(0)(s)]).toEqual([O.some(0), O.some(8)])
    expect([right(S.isOpenFace(0)(s)), right(S.isOpenFace(0)(kite))]).toEqual([true, false])
  })
})

it('does arithmetic on indices', () => {
  const all = [
    S.reverseOrientation,
    S.reverseDirection,
    S.reverseOrientationAndDirection,
    S.dualEdge,
    S.nonOrientedIndex,
    S.nonDirectedIndex,
    S.nonOrientedNonDirectedIndex,
    S.hasPositiveOrientation,
    S.hasPositiveDirection,
  ]
  expect(all.map((f) => f(13))).toEqual([12, 15, 14, 15, 6, 7, 3, false, true])
})

it('compares index for index', () => {
  expect(S.Eq.equals(build([[0, 4, 8]]), build([[4, 8, 0]]))).toBe(true)
  expect(S.Eq.equals(build([[0, 4, 8]]), build([[0, 8, 4]]))).toBe(false)
  expect(S.Eq.equals(build([[0]]), build([[0, 4]]))).toBe(false)
})

it('prints a table', () => {
  expect(S.Show.show(build([[0]])).split('\n')).toEqual([
    'vertices: 1, edges: 1, faces: 1',
    'edge  next  previous  left  right  initial  terminal',
    '   0     0         0     0      -        0         0',
    '   2     -         -     -      0        0         0',
  ])
})

describe('a number that is no index', () => {
  const cube = S.platonic('cube')

  it.each([0.5, 1.25, NaN, -1, 2 ** 32])('%d never becomes a cell', (k) => {
    expect(left(S.flipEdge(S.nthEdge(k))(cube))._tag).toBe('NoSuchCell')
    expect(left(S.faceBoundary(S.nthFace(k))(cube))._tag).toBe('NoSuchCell')
    expect(left(S.truncateVertex(S.nthVertex(k))(cube))._tag).toBe('NoSuchCell')
    for (const turn of [
      S.reverseOrientation,
      S.reverseDirection,
      S.reverseOrientationAndDirection,
      S.dualEdge,
    ]) {
      expect(S.leftFace(turn(k))(cube)).toEqual(O.none)
    }
  })

  it('does not wrap round when bits are dropped', () => {
    const drops = [S.nonOrientedIndex, S.nonDirectedIndex, S.nonOrientedNonDirectedIndex]
    expect(drops.map((drop) => drop(2 ** 32))).toEqual([2 ** 31, 2 ** 31, 2 ** 30])
  })
})
