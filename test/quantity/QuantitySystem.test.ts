import {
  Ball,
  Float64,
  Interval,
  Matrix,
  Quantity,
  QuantitySystem,
  Rational,
  Unit,
  Units,
} from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'

const Q = Rational.Field
const system = (F, rows, b) => {
  const read = (text) => right(Quantity.parse(F)(/^-?\d+$/.test(text) ? `${text} [1]` : text))
  return [right(Matrix.fromRows(rows.map((row) => row.map(read)))), b.map(read)]
}
const circuit = (F, r1, r2, u0, corner = '0 Ω') =>
  system(
    F,
    [
      ['1', '1', corner],
      ['-1', '0', r1],
      ['0', '-1', r2],
    ],
    [u0, '0 V', '0 V'],
  )
const solve = (a, b) => QuantitySystem.solve(Q)(a, b)
const shown = (x) => right(x).map(Quantity.getShow(Rational.Show).show)

it('gives each unknown its own unit', () => {
  expect(shown(solve(...circuit(Q, '100 Ω', '300 Ω', '28 V')))).toEqual(['7 V', '21 V', '7/100 V/Ω'])
})

it('converts mixed units, in and out', () => {
  const mixed = circuit(Q, '0.1 kΩ', '300 V/A', '28000 mV', '0')
  expect(
    shown(QuantitySystem.solveIn(Q)([Units.volt, Units.millivolt, Units.milliampere])(...mixed)),
  ).toEqual(['7 V', '21000 mV', '70 mA'])
})

it.each([
  ['intervals', Interval.Field],
  ['balls', right(Ball.getField({ digits: 20 }))],
])('encloses the true ranges over %s', (_, F) => {
  const x = right(
    QuantitySystem.solveIn(F)([Units.volt, Units.volt, Units.ampere])(
      ...circuit(F, '100 ± 1 Ω', '300 ± 3 Ω', '28 ± 0.01 V'),
    ),
  )
  const ranges = [
    [92367 / 13400, 282901 / 39800],
    [831303 / 39800, 282901 / 13400],
    [2799 / 40400, 2801 / 39600],
  ]
  ranges.forEach(([from, to], i) => {
    const { lower, upper } = F.toBounds(x[i].value)
    expect(lower).toBeLessThanOrEqual(from)
    expect(upper).toBeGreaterThanOrEqual(to)
    expect(upper - lower).toBeLessThan(1.1 * (to - from))
  })
})

it.each([
  [
    ['100 s', '300 Ω', '28 V'],
    [1, 2],
  ],
  [
    ['100 Ω', '300 s', '28 V'],
    [2, 2],
  ],
  [['100 Ω', '300 Ω', '28 A'], [0]],
  [
    ['100 Ω', '300 Ω', '28 V', '0 V'],
    [0, 2],
  ],
])('names the one entry that is wrong in %j', (parts, index) => {
  expect(left(solve(...circuit(Q, ...parts)))).toMatchObject({ _tag: 'InconsistentUnits', entries: [index] })
})

it('says what the entry should have been', () => {
  expect(
    left(
      solve(
        ...system(
          Q,
          [
            ['1', '1 s'],
            ['1', '2 kg'],
          ],
          ['1 m', '2 m'],
        ),
      ),
    ).entries,
  ).toHaveLength(2)
  expect(left(solve(...circuit(Q, '100 s', '300 Ω', '28 V'))).message).toContain(
    'need current^-2·length^2·mass·time^-3 for the entry at (1, 2), which has time',
  )
})

it('refuses points and levels, and takes differences', () => {
  expect(left(solve(...system(Q, [['2']], ['20 °C'])))).toMatchObject({
    _tag: 'InconsistentUnits',
    entries: [[0]],
  })
  expect(left(solve(...system(Q, [['2 dBm']], ['20 W']))).entries).toEqual([[0, 0]])
  expect(
    shown(
      solve(
        ...system(
          Q,
          [
            ['1', '1'],
            ['1', '-1'],
          ],
          ['10 K', '9 Δ°F'],
        ),
      ),
    ),
  ).toEqual(['15/2 K', '5/2 K'])
})

it('does not invent a unit that plain zeros leave open', () => {
  expect(
    left(
      solve(
        ...system(
          Q,
          [
            ['1', '0'],
            ['0', '2 s'],
          ],
          ['1 m', '0'],
        ),
      ),
    ),
  ).toMatchObject({ _tag: 'UndeterminedUnit', index: 1 })
})

it('passes on the errors of shapes and numbers', () => {
  const [a, b] = system(
    Q,
    [
      ['1 m', '1 ft'],
      ['1 m', '12 in'],
    ],
    ['1 m', '2 m'],
  )
  expect(left(solve(a, b))._tag).toBe('Singular')
  expect(left(solve(a, b.slice(1)))._tag).toBe('ShapeMismatch')
  expect(left(solve(...system(Q, [['1', '1']], ['1'])))._tag).toBe('NotSquare')
  expect(
    left(
      solve(
        ...system(
          Q,
          [
            ['1', '1'],
            ['1', '-1'],
          ],
          ['1 rad', '1°'],
        ),
      ),
    )._tag,
  ).toBe('NotRepresentable')
  expect(left(QuantitySystem.solveIn(Q)([Units.second])(...system(Q, [['1']], ['1 m']))).message).toMatch(
    /^Unknown 0: /,
  )
  expect(right(solve(...system(Q, [], [])))).toEqual([])
})

it('finds one wrong entry in a large system', () => {
  const entry = (i, j) => Quantity.make(i === j ? 99 : 1, i === 0 && j === 7 ? Units.second : Unit.one)
  const indices = [...Array(40).keys()]
  const a = right(Matrix.fromRows(indices.map((i) => indices.map((j) => entry(i, j)))))
  expect(
    left(
      QuantitySystem.solve(Float64.Field)(
        a,
        indices.map(() => Quantity.make(1, Units.metre)),
      ),
    ).entries,
  ).toEqual([[0, 7]])
})
