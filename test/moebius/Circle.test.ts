import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { Circle as C, Moebius } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { expect, it, vi } from 'vitest'
import { left, right } from '../either'
import { map, matrix, z } from './values'

const { circle, moebius } = Laws.Arbitrary
const round = (center, radius) => right(C.make(center, radius))
const line = (p, q) => right(C.fromPoints(p, q, 'infinity'))

it('keeps a tiny circle far away, and knows a line', () => {
  expect(right(C.toShape(round(z(1e200, 3), 2 ** -600)))).toEqual({
    _tag: 'Round',
    center: z(1e200, 3),
    radius: 2 ** -600,
  })
  expect(right(C.toShape(right(C.fromPoints(z(-1, 7), z(3, 4), z(7, 1)))))).toEqual({
    _tag: 'Line',
    point: z(3, 4),
    direction: z(0.8, -0.6),
  })
})

it('is a Hermitian form', () => {
  expect(right(C.fromMatrix(matrix(-1, z(1, 2), z(1, -2), -1)))).toEqual(round(z(1, 2), 2))
  expect(right(C.toMatrix(round(z(1, 2), 2)))).toEqual(matrix(0.5, z(-0.5, -1), z(-0.5, 1), 0.5))
  expect([z(4, 6), z(4, 5), 'infinity'].map((p) => right(C.passesThrough(p)(round(z(1, 2), 5))))).toEqual([
    true,
    false,
    false,
  ])
  expect(right(C.passesThrough('infinity')(line(z(0), z(1, 1))))).toBe(true)
})

it('maps and inverts', () => {
  expect(C.transform(map(z(0, 2), 1, 0, 1))(round(z(1, 1), 3))).toEqual(round(z(-1, 2), 6))
  expect(C.invert(round(z(0), 1))(line(z(0, 1), z(1, 1)))).toEqual(round(z(0, 0.5), 0.5))
  expect([z(1, 1), 'infinity', z(1, 2)].map(C.invertPoint(round(z(1, 1), 2))).map(right)).toEqual([
    'infinity',
    z(1, 1),
    z(1, 5),
  ])
  expect(right(C.invertPoint(line(z(0), z(1, 1)))(z(3, 1)))).toEqual(z(1, 3))
})

it('measures angles', () => {
  const to = (other) => C.angle(round(z(0), 1), other)
  expect(to(round(z(1), 1)).value).toBeCloseTo(Math.PI / 3, 15)
  expect([round(z(3), 2), line(z(0), z(1, 1)), round(z(0), 2)].map(to)).toEqual([
    O.some(0),
    O.some(Math.PI / 2),
    O.none,
  ])
})

it('is acted on by the group, which keeps angles; inversion undoes itself', () => {
  fc.assert(
    fc.property(moebius, moebius, circle, circle, (m, n, x, y) => {
      const move = C.transform(m)
      expect(C.transform(Moebius.Group.concat(m, n))(x)).toEqual(move(C.transform(n)(x)))
      expect(C.invert(y)(C.invert(y)(x))).toEqual(x)
      const [before, after] = [C.angle(x, y), C.angle(move(x), move(y))].map(O.getOrElse(() => -1))
      expect(after).toBeCloseTo(before, 14)
    }),
    { numRuns: 40 },
  )
})

it('refuses bad input', () => {
  const results = [
    C.make(z(0), 0),
    C.make(z(0), NaN),
    C.make(z(NaN), 1),
    C.fromPoints(z(0), z(1), z(-0)),
    C.fromMatrix(matrix(1, 0, 0, 1)),
    C.fromMatrix(matrix(1, 2, 3, -1)),
  ]
  expect(results.map((result) => left(result)._tag)).toEqual([
    'OutOfDomain',
    'NotFinite',
    'NotFinite',
    'RepeatedPoint',
    'NotACircle',
    'NotACircle',
  ])
  expect(left(C.toShape(C.transform(map(1e300, 0, 0, 1))(round(z(0), 1e300))))._tag).toBe('NotRepresentable')
})

it('draws the gasket of the manual', async () => {
  const log = vi.spyOn(console, 'log').mockImplementationOnce(() => {})
  await import('../../docs/examples/gasket')
  expect(`${log.mock.calls[0][0]}\n`).toBe(readFileSync('docs/images/gasket.svg', 'utf8'))
})
