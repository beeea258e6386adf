import { Float64, Rational, Tabulated } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const [F, Q] = [Float64.Field, Rational.Field]
const table = (points) => right(Tabulated.fromPoints(F)(points))
const through = (interpolation, points) => Tabulated.interpolate(F)(interpolation)(table(points))
// prettier-ignore
const squares = [[3, 9], [0, 0], [1, 1]]

describe('Tabulated', () => {
  it.each([
    ['step', Tabulated.step, [1, 1]],
    ['nearest', Tabulated.nearest(F), [1, 9]],
    ['linear', Tabulated.linear(F), [5, 7]],
    ['polynomial', Tabulated.polynomial(F), [4, 6.25]],
    ["a user's", (points) => (_, i) => points[i + 1][1], [9, 9]],
  ])('interpolates by the rule %s, inside the table only', (_, interpolation, expected) => {
    const f = through(interpolation, squares)
    expect([0, 1, 3, 2, 2.5].map((x) => right(f(x)))).toEqual([0, 1, 9, ...expected])
    for (const x of [-1, 3.1, NaN, Infinity])
      expect(left(f(x))).toMatchObject({ _tag: 'OutsideTable', at: x, first: 0, last: 3 })
  })

  it("matches SciPy's natural cubic spline", () => {
    // prettier-ignore
    const f = through(Tabulated.cubicSpline(F), [[0, 1], [1, 3], [3, -2], [4, 0], [7, 5]])
    const expected = [2.42625, 0.46499999999999986, -1.8368749999999998, 3.8311111111111114]
    ;[0.5, 2, 3.25, 6].forEach((x, i) => expect(right(f(x))).toBeCloseTo(expected[i], 13))
  })

  it('is exact over the rationals', () => {
    const q = (x) => right(Rational.parse(String(x)))
    const exact = right(Tabulated.fromPoints(Q)(squares.map((point) => point.map(q))))
    expect(right(Tabulated.interpolate(Q)(Tabulated.polynomial(Q))(exact)(q('1/3')))).toEqual(q('1/9'))
  })

  it('looks up values of any type', () => {
    const f = Tabulated.lookup(F)(table([[1, 'one']]))
    expect(right(f(1))).toBe('one')
    expect([0, 2, NaN].map((x) => left(f(x))._tag)).toEqual(Array(3).fill('MissingValue'))
  })

  it('refuses a bad table, and a value that overflows', () => {
    const error = (points) => left(Tabulated.fromPoints(F)(points))
    expect(error([])._tag).toBe('OutOfDomain')
    expect(error([...squares, [3, 9]])).toMatchObject({ _tag: 'RepeatedNode', first: 0, second: 3 })
    expect(error([...squares, [4, NaN]])).toMatchObject({ _tag: 'NotFinite', index: [3] })
    expect(error([-1e308, 1e308].map((x) => [x, 0]))._tag).toBe('NotFinite')
    expect(left(through(() => () => Infinity, squares)(2))._tag).toBe('NotFinite')
  })
})
