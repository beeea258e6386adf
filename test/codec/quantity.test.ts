import fc from 'fast-check'
import {
  Codec,
  Constraint,
  Converter,
  Dimension,
  Float64,
  Quantity,
  QuantityRange,
  Rational,
  Unit,
  UnitFormat,
  Units,
} from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { decoded, describeCodec, expectSound, refused, throughText } from './harness'

const F = Float64.Field
const quantityOf = (options?) => Codec.quantity(F)(Codec.Float64, options)
const rangeOf = (options?) => Codec.quantityRange(F)(Codec.Float64, options)
const fault = (codec, json) => refused(codec, json).map(({ path, error }) => [...path, error._tag].join(' '))
const { celsius, fahrenheit, kelvin, kilogram, metre, watt } = Units

const named = fc.constantFrom(...Object.values(Units))
const units = fc.oneof(
  named,
  fc.tuple(named, named).map(([a, b]) => Unit.div(a, b)),
)
const cube = { name: 'cube', forward: (x) => x ** 3, backward: Math.cbrt }
const steps = [
  ...[Converter.scale('1/180', { pi: 1 }), Converter.offset(-1.5), Converter.log(10)].map(right),
  ...[Converter.custom(cube), right(Converter.exp('e')), Converter.inverse(Converter.custom(cube))],
]
const chain = (parts) => parts.reduce((inner, outer) => Converter.compose(outer, inner), Converter.identity)
const temperatures = (value) =>
  fc.record({ value, unit: fc.constantFrom(celsius, fahrenheit) }).map((q) => ({ ...q }))

describeCodec('dimension', Codec.Dimension, {
  value: Dimension.Speed,
  arbitrary: units.map((u) => u.dimension),
})
describeCodec('unit', Codec.unit(), {
  value: Unit.div(watt, Unit.mul(metre, kelvin)),
  arbitrary: units,
  equals: Unit.Eq.equals,
})
describeCodec('converter', Codec.converter([cube]), {
  value: chain(steps),
  arbitrary: fc.array(fc.constantFrom(...steps)).map(chain),
})
describeCodec('quantity', quantityOf(), {
  value: Quantity.make(20.5, celsius),
  arbitrary: fc.record({ value: fc.double(), unit: units }),
  equals: (a, b) => Object.is(a.value, b.value) && Unit.Eq.equals(a.unit, b.unit),
})
describeCodec('quantity', quantityOf({ expected: celsius }), {
  value: Quantity.make(20.5, celsius),
  arbitrary: temperatures(fc.double()),
})
describeCodec('quantity-range', rangeOf({ expected: celsius }), {
  value: QuantityRange.atLeast(Quantity.make(18, celsius)),
  arbitrary: fc.oneof(
    temperatures(fc.double({ noNaN: true })).map(QuantityRange.below),
    fc
      .tuple(
        temperatures(fc.double({ max: 0, noNaN: true })),
        temperatures(fc.integer({ min: 33 })),
        fc.constantFrom('[]', '[)', '(]', '()'),
      )
      .map(([a, b, ends]) => right(QuantityRange.make(F)(a, b, ends))),
  ),
})

it('keeps __proto__ as a base, and refuses exponents that are not whole', () => {
  expect(Object.entries(decoded(Codec.Dimension, JSON.parse('{"__proto__":2,"mass":0}')))).toEqual([
    ['__proto__', 2],
  ])
  expect(fault(Codec.Dimension, { length: 0.5 })).toEqual(['length UnexpectedJson'])
  expect(fault(Codec.Dimension, { point: 2 })).toEqual(['point UnexpectedJson'])
})

describe('units', () => {
  it('stores every unit of the catalogue, in both flavours and where its dimension is expected', () => {
    for (const unit of Object.values(Units))
      for (const options of [{}, { units: UnitFormat.ascii }, { expected: unit }])
        expect(Unit.Eq.equals(throughText(Codec.unit(options), unit), unit)).toBe(true)
  })

  it('narrows', () => {
    expect(decoded(Codec.unit({ expected: celsius }), 'oF')).toBe(fahrenheit)
    expect(fault(Codec.unit({ expected: celsius }), 'K')).toEqual(['WrongDimension'])
  })

  it("never writes a user's unit as one of the catalogue", () => {
    const own = Unit.base('m', 'money')
    expect(Codec.unit().is(own)).toBe(false)
    expect(() => Codec.unit().encode(own)).toThrow(RangeError)
    expect(throughText(Codec.unit({ units: UnitFormat.including(own)(UnitFormat.unicode) }), own)).toBe(own)
  })

  it.each(['m^100·m^100', 'transform(m, *1e1000, *1e1000)', '(km^100)^100'])(
    'reads %s only if it can write it',
    (unit) => {
      expectSound(Codec.unit(), unit)
      expectSound(quantityOf(), `1 ${unit}`)
      expectSound(rangeOf(), `> 1 ${unit}`)
    },
  )
})

describe('converters', () => {
  const codec = Codec.converter()
  it('simplifies', () => {
    expect(decoded(codec, [{ scale: '0.5' }, { log: '2' }, { exp: '2' }, { scale: '2' }])).toBe(
      Converter.identity,
    )
  })

  it.each([
    [[{ scale: '0' }], '0 OutOfDomain'],
    [[{ scale: '2' }, { log: '1' }], '1 OutOfDomain'],
    [[{ scale: '2', offset: '1' }], '0 UnexpectedJson'],
    [[{ log: '2', pi: 1 }], '0 UnexpectedJson'],
    [[{ custom: 'cube' }], '0 UnexpectedJson'],
    [Array(101).fill({ log: 'e' }), 'LimitExceeded'],
    [Array(3).fill({ scale: '1e9999' }), 'LimitExceeded'],
    [Array(2).fill({ scale: '1', pi: 1000 }), 'LimitExceeded'],
  ])('refuses case %#', (json, why) => expect(fault(codec, json)).toEqual([why]))

  it('does not write a function that it could not read', () => {
    expect(() => Codec.converter([{ ...cube, forward: Math.sinh }]).encode(Converter.custom(cube))).toThrow(
      RangeError,
    )
  })
})

describe('quantities', () => {
  const Reading = quantityOf({ expected: celsius })
  it.each([
    [{ value: 10.5, unit: 'oC' }, 10.5, celsius],
    ['20.5C', 20.5, celsius],
    ['20.0oC', 20, celsius],
    ['20,5', 20.5, celsius],
    ['68F', 68, fahrenheit],
    [{ value: 293.65, unit: 'K' }, 20.5, celsius],
  ])('reads %j', (json, value, unit) => expect(decoded(Reading, json)).toEqual({ value, unit }))

  it.each([
    [20.5, 'UnexpectedJson'],
    [{ value: 20.5 }, 'unit UnexpectedJson'],
    [{ value: '20.5', unit: '°C' }, 'value UnexpectedJson'],
    [{ value: 1, unit: 'kg' }, 'unit WrongDimension'],
    [{ value: 1, unit: 'celcius' }, 'unit UnknownUnit'],
    [{ value: 1e308, unit: 'kK' }, 'NotRepresentable'],
    ['1 Δ°C', 'PointAsDifference'],
    ['1,000C', 'AmbiguousQuantity'],
  ])('refuses %j, with issues that can be sent as JSON', (json, why) => {
    expect(fault(Reading, json)).toEqual([why])
    expect(JSON.stringify(refused(Reading, json))).toContain(why.split(' ').at(-1))
  })

  it("takes the element's codec", () => {
    const Exact = Codec.quantity(Rational.Field)(Codec.Rational)
    expect(Exact.encode(decoded(Exact, '1/3 ft'))).toEqual({ value: '1/3', unit: 'ft' })
  })

  it('checks constraints on the quantity as it was written', () => {
    const inKelvin = quantityOf({ expected: kelvin, constraints: [right(Constraint.min(F)('0 °F'))] })
    expect(decoded(inKelvin, '0F').unit).toBe(kelvin)
    expect(fault(inKelvin, '-0.001F')).toEqual(['BelowMinimum'])
    const strict = quantityOf({
      expected: celsius,
      constraints: [right(Constraint.unit(F)('°C', { equalUnit: true }))],
    })
    expect(fault(strict, { value: 300, unit: 'K' })).toEqual(['UnitNotEqual'])
  })
})

describe('ranges', () => {
  const end = (quantity, inclusive = true) => ({ quantity, inclusive })
  const Load = rangeOf({ expected: kilogram, constraints: [right(Constraint.max(F)('100 kg'))] })

  it('reads text, and ends as text', () => {
    const range = right(
      QuantityRange.make(F)(Quantity.make(1, kilogram), Quantity.make(100_000, Units.gram), '[)'),
    )
    expect(decoded(Load, '[1 kg, 100000 g)')).toEqual(range)
    expect(decoded(Load, { lower: end('1kg'), upper: end('100000g', false) })).toEqual(range)
  })

  it.each([
    [rangeOf(), { lower: end('2 m'), upper: end('1 m') }, 'EmptyRange'],
    [rangeOf(), { lower: end('1 m'), upper: end('1 s') }, 'IncompatibleUnits'],
    [rangeOf(), { lower: end('NaN m'), upper: null }, 'NotFinite'],
    [rangeOf(), { lower: null, uper: end('1 m') }, 'upper UnexpectedJson'],
    [Load, { lower: end('1 kg'), upper: end('1 t') }, 'upper quantity AboveMaximum'],
    [Load, '[1 kg, 1 t]', 'AboveMaximum'],
    [Load, '> 1 kg', 'UnexpectedJson'],
  ])('refuses case %#', (codec, json, why) => {
    expect(fault(codec, json)).toEqual([why])
    expect(() => JSON.stringify(refused(codec, json))).not.toThrow()
  })
})
