import fc from 'fast-check'
import { Dimension, Float64, Quantity, QuantityRange as Range, Unit, Units } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const F = Float64.Field
const q = (text) => right(Quantity.parse(F)(text))
const range = (text) => right(Range.parse(F)(text))
const { show } = Range.getShow(Float64.Show)
const has = (r, text) => Range.contains(F)(q(text))(r)

it('covers a reading in another scale', () => {
  const liquid = right(Range.make(F)(q('0 °C'), q('100 °C')))
  expect(['23 °C', '32 °F', '212 °F', '212.1 °F', 'NaN °C'].map((t) => has(liquid, t))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
})

it('sorts readings into half-open bands', () => {
  const bands = [
    [-20, 18],
    [18, 25],
    [25, 40],
  ].map(([a, b]) => right(Range.make(F)(q(`${a} °C`), q(`${b} °C`), '[)')))
  expect(
    ['-20 °C', '64.4 °F', '23 °C', '77 °F', '40 °C'].map((t) => bands.findIndex((band) => has(band, t))),
  ).toEqual([0, 1, 1, 2, -1])
})

it.each([
  ['65 °F', '5 °C', '[56 °F, 74 °F]'],
  ['65 °F', '5 K', '[56 °F, 74 °F]'],
  ['0.7 m', '10 cm', '[0.6 m, 0.8 m]'],
  ['10 dBm', '3 dB', '[7 dBm, 13 dBm]'],
])('spans %s ± %s', (middle, tolerance, text) =>
  expect(show(right(Range.plusMinus(F)(q(middle), q(tolerance))))).toBe(text),
)

it('refuses what is no range', () => {
  expect(left(Range.make(F)(q('1 m'), q('3 ft')))._tag).toBe('EmptyRange')
  expect(left(Range.make(F)(q('1 ft'), q('12 in'), '[)'))._tag).toBe('EmptyRange')
  expect(left(Range.make(F)(q('1 m'), q('NaN m')))._tag).toBe('NotFinite')
  expect(left(Range.make(F)(q('1 m'), q('2 s')))._tag).toBe('IncompatibleUnits')
  expect(left(Range.plusMinus(F)(q('1 m'), q('-1 m')))._tag).toBe('OutOfDomain')
  expect(left(Range.parse(F)('5 m'))._tag).toBe('ParseError')
})

it('has unbounded sides', () => {
  const sides = [Range.atLeast, Range.above, Range.atMost, Range.below].map((side) => side(q('1 ft')))
  expect(sides.map((r) => has(r, '12 in'))).toEqual([true, false, true, false])
  expect(sides.map((r) => has(r, '1 m'))).toEqual([true, true, false, false])
  expect(sides.map((r) => has(r, 'NaN m'))).toEqual([false, false, false, false])
})

it('checks units that are known only at run time', () => {
  expect(right(Range.tryContains(F)(q('373.15 K'))(range('(-150 °C, 100 °C)')))).toBe(false)
  expect(left(Range.tryContains(F)(q('1 s'))(range('< 1 m')))._tag).toBe('IncompatibleUnits')
})

it.each([
  ['[1, 2) m', '[1 m, 2 m)'],
  ['(0,5 m; 2 ft]', '(0.5 m, 2 ft]'],
  ['≥ 5 m', '[5 m, ∞)'],
  ['<=5 m', '(-∞, 5 m]'],
  ['> 5 ft 3 in', '(63 in, ∞)'],
  ['100 Ω ± 1%', '[99 Ω, 101 Ω]'],
  ['(0,7 ± 0,1) m', '[0.6 m, 0.8 m]'],
  ['65 °F ± 5 °C', '[56 °F, 74 °F]'],
  ['[0 [1], 1 [1]]', '[0 [1], 1 [1]]'],
  ['(1 W/(m·K), 2 W/(m·K))', '(1 W/(m·K), 2 W/(m·K))'],
])('reads %s', (text, shown) => expect(show(range(text))).toBe(shown))

it('reads loose ends where a unit is expected', () => {
  expect(show(right(Range.parseAs(F)(Units.celsius)('(-150oC, 373.15K)')))).toBe('(-150 °C, 100 °C)')
})

it('measures a width as a difference', () => {
  expect(Range.width(F)(range('[32 °F, 25.3 °C]')).value).toEqual(
    Quantity.make(25.3, Unit.difference(Units.celsius)),
  )
  expect(Range.width(F)(range('> 1 m'))._tag).toBe('None')
})

it('agrees with sets of points', () => {
  const length = (halves, inInches) =>
    inInches ? Quantity.make(6 * halves, Units.inch) : Quantity.make(halves / 2, Units.foot)
  const end = fc.option(fc.tuple(fc.nat(3), fc.boolean(), fc.boolean()), { nil: undefined })
  const ranges = fc
    .tuple(end, end)
    .filter(([a, b]) => !a || !b || a[0] < b[0] || (a[0] === b[0] && a[1] && b[1]))
  const build = (ends) =>
    Object.fromEntries(
      ends.flatMap((e, i) =>
        e ? [[i ? 'upper' : 'lower', { quantity: length(2 * e[0], e[2]), inclusive: e[1] }]] : [],
      ),
    )
  const points = [-1, 0, 1, 2, 3, 4, 5, 6, 7]
  const members = (r) => points.filter((x) => Range.contains(F)(length(x, false))(r))
  fc.assert(
    fc.property(ranges.map(build), ranges.map(build), (a, b) => {
      const [inA, inB] = [members(a), members(b)]
      const both = Range.intersection(F)(a, b)
      const all = [...inA, ...inB]
      expect(both._tag === 'Some' ? members(both.value) : []).toEqual(inA.filter((x) => inB.includes(x)))
      expect(members(Range.hull(F)(a, b))).toEqual(
        points.filter((x) => x >= Math.min(...all) && x <= Math.max(...all)),
      )
      expect(Range.isSubset(F)(a, b)).toBe(inA.every((x) => inB.includes(x)))
      expect(Range.getEq(F)(Dimension.Length).equals(a, b)).toBe(String(inA) === String(inB))
      expect(range(show(a))).toEqual(a)
    }),
  )
})

it('takes a gain as the tolerance of a level', () => {
  expect(show(range('10 dBm ± 1 dB'))).toBe('[9 dBm, 11 dBm]')
})

it.each([
  ['20 °C ± 5%', 'PointAsDifference'],
  ['20 ± 5% °C', 'PointAsDifference'],
  ['10 dBm ± 5%', 'LevelMisuse'],
  ['10 dBm ± 1 mW', 'LevelMisuse'],
  ['10 dBm ± 1 dBW', 'LevelMisuse'],
  ['1 W ± 0 dBm', 'LevelMisuse'],
  ['50 % ± 10 dB', 'LevelMisuse'],
])('refuses the tolerance of %s', (text, tag) => {
  expect(left(Range.parse(F)(text))._tag).toBe(tag)
})
