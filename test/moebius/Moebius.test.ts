import fc from 'fast-check'
import { Complex, Moebius as M, Rational, RiemannSphere } from 'lawful-algebra'
import * as Laws from 'lawful-algebra/laws'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'
import { expectNear, map, matrix, z } from './values'

const { moebius, riemannSphere } = Laws.Arbitrary
const cayley = map(1, z(0, -1), 1, z(0, 1))

Laws.register(Laws.group(M.Group, M.Eq, moebius), { describe, it }, { runs: 30 })

it('is the same for every multiple of its matrix, and composes right to left', () => {
  expect(map(z(2, 3), z(3, -2), z(2, 3), z(-3, 2))).toEqual(cayley)
  expect(M.Eq.equals(map(1, 5e-324, 0, 1), M.Group.empty)).toBe(false)
  expect(M.Group.concat(map(2, 0, 0, 1), map(1, 1, 0, 1))).toEqual(map(2, 2, 0, 1))
  expect(right(M.toMatrix(map(4, 2, 0, 1)))).toEqual(matrix(2, 1, 0, 0.5))
  expect(M.Show.show(map(1, 0.5, 0, 1))).toBe('z ↦ ((2 + 0i)z + (1 + 0i)) / ((0 + 0i)z + (2 + 0i))')
})

it('maps points as rationals do, within the stated bound', () => {
  const C = Complex.getField(Rational.Field)
  const exact = (w, f = Rational.fromInteger) => Complex.make(f(w.re), f(w.im))
  fc.assert(
    fc.property(moebius, riemannSphere, (m, p) => {
      fc.pre(p !== 'infinity')
      const w = exact(p, (x) => right(Rational.fromNumber(x)))
      const [top, bottom] = [
        [m.a, m.b],
        [m.c, m.d],
      ].map(([s, t]) => C.add(C.mul(exact(s), w), exact(t)))
      const image = C.equals(bottom, C.zero) ? z(Infinity) : exact(C.div(top, bottom), Rational.toNumber)
      if (Complex.abs(image) === Infinity) expect(right(M.apply(m)(p))).toBe('infinity')
      else expectNear(right(M.apply(m)(p)), image, 2e-14)
    }),
  )
  expect(right(M.apply(map(0, 1, 3, -1))(z(1 / 3)))).toEqual(z(-(2 ** 54)))
})

it('sends any three points to any three', () => {
  const triple = fc.uniqueArray(riemannSphere, {
    minLength: 3,
    maxLength: 3,
    comparator: RiemannSphere.Eq.equals,
  })
  fc.assert(
    fc.property(triple, triple, (from, to) => {
      from
        .map(M.apply(right(M.fromPoints(from, to))))
        .map(right)
        .forEach((image, i) =>
          to[i] === 'infinity' ? expect(image).toBe('infinity') : expectNear(image, to[i], 2e-14),
        )
    }),
  )
})

it.each([
  [map(1, 1, 0, 1), 'parabolic', ['infinity']],
  [map(3, -1, 1, 1), 'parabolic', [z(1)]],
  [map(2, 3, 0, 1), 'hyperbolic', ['infinity', z(-3)]],
  [map(1, 3, 0, 2), 'hyperbolic', [z(3), 'infinity']],
  [map(2, 1, 1, 2), 'hyperbolic', [z(1), z(-1)]],
  [map(-2, 0, 0, 1), 'loxodromic', ['infinity', z(0)]],
  [map(1, 0, 0, z(1, 1)), 'loxodromic', [z(0), 'infinity']],
  [map(0, -1, 1, 0), 'elliptic', expect.arrayContaining([z(0, 1), z(0, -1)])],
])('classifies map %# and finds its fixed points', (m, kind, points) => {
  expect([M.classify(m), right(M.fixedPoints(m))]).toEqual([kind, points])
})

it('differentiates, and takes cross-ratios', () => {
  expect([z(0), z(0, -1), 'infinity'].map(M.derivative(cayley)).map(right)).toEqual([
    z(0, -2),
    'infinity',
    z(0),
  ])
  expect(right(M.derivative(map(3, 1, 0, 2))('infinity'))).toEqual(z(1.5))
  expect(right(RiemannSphere.crossRatio(z(0), z(1), z(2), z(3)))).toEqual(z(4 / 3))
})

it('takes powers up to a limit', () => {
  expect(right(M.pow(-1e15)(map(1, 1, 0, 1)))).toEqual(map(1, -1e15, 0, 1))
  expect(M.classify(right(M.pow(3n * 10n ** 30n)(cayley)))).toBe('identity')
  expect(left(M.pow(1e9)(map(2, 1, 1, 1)))._tag).toBe('LimitExceeded')
  expect(left(M.pow(0.5)(cayley))._tag).toBe('NotAnInteger')
})

it('refuses bad input', () => {
  expect(left(M.make(z(1), z(0, 1), z(0, 1), z(-1)))._tag).toBe('NotInvertible')
  expect(left(M.make(z(1), z(Infinity), z(0), z(1)))).toMatchObject({ _tag: 'NotFinite', index: [0, 1] })
  expect(left(M.fromPoints([z(0), z(1), z(2)], ['infinity', z(1), 'infinity']))).toMatchObject({
    _tag: 'RepeatedPoint',
    indices: [3, 5],
  })
  for (const f of [M.apply, M.derivative]) expect(left(f(cayley)(z(NaN)))._tag).toBe('NotFinite')
  expect(left(M.fixedPoints(M.Group.empty))._tag).toBe('OutOfDomain')
})
