import {
  BigFloat,
  Complex,
  Float64,
  InnerProductSpace,
  Iterative,
  Matrix,
  Rational,
  Vector,
} from 'lawful-algebra'
import { describe, expect, test } from 'vitest'
import { left, right } from '../either'
import { hilbert, matrix, q, rationals } from './matrices'

const F = Float64.Field
const space = Vector.getInnerProductSpace(F)
const operator = (R, a) => (v) => Matrix.mulVector(R)(a, v)
const laplacian = (v) => v.map((x, i) => 2 * x - (v[i - 1] ?? 0) - (v[i + 1] ?? 0))
const ones = Array(20).fill(1)
const parabola = ones.map((_, i) => ((i + 1) * (20 - i)) / 2)

describe.each(['conjugateGradient', 'gmres'])('%s', (name) => {
  const method = Iterative[name]
  const solve = method(space(20))

  test.each([
    [1, 1],
    [1e300, 1e300],
    [1e-300, 1e-300],
    [1, 1e-300],
    [1e-300, 1],
    [1e300, 1],
    [1e150, -1e-150],
  ])('solves with A at scale %d and b at %d', (s, t) => {
    const { x, residual } = right(
      solve(
        (v) => laplacian(v).map((y) => s * y),
        ones.map(() => t),
      ),
    )
    expect(residual).toBeLessThan(3e-11)
    x.forEach((y, i) => expect(y / (t / s)).toBeCloseTo(parabola[i], 8))
  })

  test('uses a start and a preconditioner', () => {
    expect(right(solve(laplacian, ones, { start: parabola }))).toEqual({
      x: parabola,
      residual: 0,
      iterations: 0,
    })
    const preconditioner = (v) => v.map((x, i) => (1e-290 * x) / 3 ** i)
    expect(right(solve((v) => v.map((x, i) => x * 3 ** i), ones, { preconditioner })).iterations).toBe(1)
    expect(right(solve(laplacian, space(20).zero)).x).toEqual(space(20).zero)
  })

  test('keeps the best iterate, with its true residual', () => {
    const b = ones.map((_, i) => Math.sin(i * i))
    const { _tag, best } = left(solve(laplacian, b, { maxIterations: 6 }))
    expect([_tag, best.iterations]).toEqual(['NoConvergence', 6])
    expect(best.residual).toBeLessThan(1)
    expect(best.residual).toBeCloseTo(
      Math.hypot(...laplacian(best.x).map((y, i) => y - b[i])) / Math.hypot(...b),
      12,
    )
    expect(left(solve(laplacian, b, { tolerance: 1e-40 })).best.residual).toBeLessThan(1e-13)
    let calls = 0
    expect(left(solve((v) => (++calls === 6 ? v.map(() => NaN) : laplacian(v)), b))).toMatchObject({
      _tag: 'NotFinite',
      best: { x: expect.any(Array) },
    })
  })

  test('refuses bad input', () => {
    for (const options of [
      { tolerance: NaN },
      { tolerance: -1 },
      { maxIterations: 1.5 },
      { maxIterations: Infinity },
    ])
      expect(left(solve(laplacian, ones, options))._tag).toBe('OutOfDomain')
    expect(
      left(
        solve(
          laplacian,
          ones.map(() => NaN),
        ),
      )._tag,
    ).toBe('NotFinite')
    expect(left(solve(laplacian, [1]))._tag).toBe('ShapeMismatch')
    expect(left(solve(operator(F, matrix([[1]])), ones))._tag).toBe('ShapeMismatch')
    for (const s of [1e300, 1e-300])
      expect(
        left(
          solve(
            (v) => v.map((x) => x * s),
            ones.map(() => 1 / s),
          ),
        )._tag,
      ).toBe('NotRepresentable')
  })

  test('works on complex numbers, decimals and plain numbers as vectors', () => {
    const [C, z] = [Complex.getField(F), Complex.make]
    const a = matrix([
      [z(2, 0), z(0, 1)],
      [z(0, -1), z(3, 0)],
    ])
    const { x } = right(method(Vector.getInnerProductSpace(C)(2))(operator(C, a), [z(1, 0), z(0, 2)]))
    expect(Vector.isClose(C)({ absolute: 1e-14 })(x, [z(1, 0), z(0, 1)])).toBe(true)
    const D = right(BigFloat.getField({ digits: 60 }))
    const decimals = right(
      method(Vector.getInnerProductSpace(D)(3))(operator(D, hilbert(D, 3)), [D.one, D.one, D.one]),
    )
    expect(decimals.x.map((y) => BigFloat.toNumber(y))).toEqual([3, -24, 30])
    expect(decimals.residual).toBeLessThan(1e-39)
    const line = InnerProductSpace.make({
      scalars: F,
      zero: 0,
      add: F.add,
      scale: F.mul,
      inner: F.mul,
      equals: F.equals,
    })
    expect(right(method(line)((y) => 4 * y, 2)).x).toBe(0.5)
  })
})

test('conjugate gradients are exact over the rationals', () => {
  const Q = Rational.Field
  const solve = (a) =>
    Iterative.conjugateGradient(Vector.getInnerProductSpace(Q)(3))(operator(Q, a), [1, 1, 1].map(q))
  expect(right(solve(hilbert(Q, 3)))).toEqual({ x: [3, -24, 30].map(q), residual: 0, iterations: 3 })
  expect(
    left(
      solve(
        rationals([
          [4, 1, 0],
          [0, 5, 2],
          [0, 0, 3],
        ]),
      ),
    )._tag,
  ).toBe('IndefiniteOperator')
})

test('conjugate gradients name what is indefinite', () => {
  const solve = Iterative.conjugateGradient(space(2))
  const flip = ([x, y]) => [x, -y]
  expect(left(solve(flip, [2, 1])).message).toMatch(/^The operator/)
  expect(left(solve((v) => v, [1, 2], { preconditioner: flip })).message).toMatch(/^The preconditioner/)
})

test('GMRES restarts, and stops where it stalls', () => {
  const solve = Iterative.gmres(space(20))
  const drift = (v) => v.map((x, i) => 3 * x - 2 * (v[i - 1] ?? 0))
  right(solve(drift, drift(parabola), { restart: 3 })).x.forEach((x, i) =>
    expect(x).toBeCloseTo(parabola[i], 7),
  )
  const rotate = (v) => [...v.slice(1), v[0]]
  const unit = ones.map((_, i) => +(i === 0))
  expect(left(solve(rotate, unit, { restart: 5 })).best).toMatchObject({ residual: 1, iterations: 5 })
  expect(left(solve((v) => [0, ...v.slice(1)], ones)).best.residual).toBeCloseTo(Math.sqrt(1 / 20), 12)
  expect(left(solve(drift, ones, { restart: 0 }))._tag).toBe('OutOfDomain')
})
