import fc from 'fast-check'
import { Converter, Dimension, Float64, Prefix, Unit, UnitFormat, Units } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { left, right } from '../either'

const { unicode, ascii } = UnitFormat
const { div, mul } = Unit
const read = (text) => right(Unit.parse(text))
const shown = (text) => Unit.Show.show(read(text))
const loosely = (text, expected) => UnitFormat.parse(unicode, expected)(text)
const size = (from, to) =>
  right(Converter.apply(Float64.Field)(right(Unit.converter(read(from), read(to)))))(1)
const scaleBy = (text) => right(Converter.scale(text))
const expectEqual = (a, b) => expect(Unit.Eq.equals(a, b), Unit.Show.show(b)).toBe(true)

describe('reading', () => {
  it.each([
    [
      'kg·m/s²',
      'kg*m/s^2',
      'kg m s-2',
      'kg.m.s⁻²',
      'kg⋅m⋅s**-2',
      ' kg × m / s / s ',
      'kg m s^(−2)',
      'kg\u00a0m/s2',
    ],
    ['m/s', 'm s-1', 'metres per second', 'meter/sec'],
    ['m/s²', 'metres per second squared'],
    ['mi/h²', 'miles per hour squared'],
    ['s⁻¹', '1/s', '/s', 'per second'],
    ['ft³', 'cubic feet', 'cu. ft', 'ft3'],
    ['\u00b5g', '\u03bcg', 'ug', 'mcg', 'micrograms'],
    ['k\u03a9', 'k\u2126', 'kohm', 'kiloohms', 'kilohm'],
    ['°C', '℃', 'ºC', 'degC', 'deg C', 'degrees Celsius', '°C^1'],
    ['Δ°F', '∆°F', 'delta_degF', 'delta(°F)'],
    ['J/(g·°C)', 'J/(g·Δ°C)', 'J/g/°C'],
    ['L/(100 km)', 'L/100 km', 'l/100km'],
    ['1000 m²', '10^3 m2', '10³ m²', '1e3 m^2', 'kilo(m²)'],
    ['fl_oz', 'fl.oz', 'fl oz', 'fluid ounces'],
    ['inHg', 'inches of mercury'],
    ['lbf', 'pound-force', 'pounds force'],
    ['N·m', 'N-m', 'newton metres'],
    ['H', 'henries'],
    ['mmH2O²', 'mmH2O^2'],
    ['%', 'percent', 'per cent'],
    ['KiB', 'kibibytes'],
    ['%{vol}'],
    ['100'],
  ])('reads %s in each spelling', (...texts) => {
    expect(texts.map(shown)).toEqual(texts.map(() => texts[0]))
  })

  it('reads prefixed and customary units as they are built', () => {
    expectEqual(read('m°C'), Unit.prefix(Prefix.milli)(Units.celsius))
    expectEqual(read('kW'), Unit.prefix(Prefix.kilo)(Units.watt))
    expect(Unit.isEquivalent(read('ft'), Unit.transform(scaleBy('0.3048'))(Units.metre))).toBe(true)
    expect(['foot', 'feet', 'meter', 'metre'].map(shown)).toEqual(['ft', 'ft', 'm', 'm'])
    expect([size('100', '1'), size('%{vol}', '1'), size('\u00b5g', 'mg'), size('\u03bcg', 'mg')]).toEqual([
      100, 0.01, 0.001, 0.001,
    ])
  })

  it('reads every prefix, by symbol and by name', () => {
    for (const { symbol, name, base, exponent } of [...Prefix.metric, ...Prefix.binary]) {
      const factor = base === 10 ? Number(`1e${exponent}`) : 2 ** exponent
      expect([size(`${symbol}bit`, 'bit'), size(`${name}bits`, 'bit')]).toEqual([factor, factor])
    }
  })

  it('minds case, and takes a whole symbol before a prefix', () => {
    expect(size('MJ', 'mJ')).toBe(1e9)
    expect(['Pa', 'min', 'cd', 'ft', 'pt', 'dB'].map(read)).toEqual([
      Units.pascal,
      Units.minute,
      Units.candela,
      Units.foot,
      Units.pint,
      Units.decibel,
    ])
  })

  it.each([
    'pinch',
    'constructor',
    '__proto__',
    'toString',
    'kft',
    'mkg',
    'Kim',
    'kmetre',
    'kilom',
    'WpmK',
    'oC',
    'ΔΔ°C',
  ])('does not know %s', (text) => {
    expect(left(Unit.parse(text))._tag).toBe('UnknownUnit')
  })

  it('gives the position of an unknown name and the nearest known ones', () => {
    expect(left(Unit.parse('kg/metr3'))).toMatchObject({
      name: 'metr',
      position: 3,
      suggestions: expect.arrayContaining(['metre']),
    })
    expect(left(Unit.parse('KWh')).message).toBe(
      'Unknown unit "KWh" at position 0 of "KWh". Did you mean "kWh"?',
    )
    expect(left(Unit.parse('kilometrs')).suggestions).toContain('kilometres')
  })

  it.each([
    '',
    ' ',
    'm/',
    '(m',
    'm)',
    'm^',
    'm^0.5',
    'm^1/2',
    's-1.5',
    'm^(1/2)',
    'm 2',
    'm²³^2',
    '%{vol',
    '0',
    '(1/0) m',
    '1,000 m',
    '1 000 m',
    '-1 m',
    'm//s',
    'transform(m)',
    'transform(m, *0)',
    'transform(m, log 1)',
    'transform(m, sin)',
  ])('refuses the syntax of %j', (text) => {
    expect(left(Unit.parse(text))._tag).toBe('ParseError')
  })

  it.each(
    [
      'km^999999999',
      '((km^9)^9)^9',
      'm^60·m^60',
      `m^${'9'.repeat(400)}`,
      '1e999999999',
      '9^999999999',
      'transform(m, *1 pi^999999999)',
      `${'('.repeat(99)}m${')'.repeat(99)}`,
      `${'sq '.repeat(99)}1`,
      `m${'{}'.repeat(99)}`,
      'm·'.repeat(1e5),
    ].map((text) => [text.slice(0, 20), text]),
  )('refuses %s as past a limit', (_, text) => {
    expect(left(Unit.parse(text))._tag).toBe('LimitExceeded')
    expect(left(loosely(text, Dimension.Length))._tag).toBe('LimitExceeded')
  })

  it('refuses a product after a solidus, and spells out both readings', () => {
    expect(left(Unit.parse('J/kg·K'))).toMatchObject({
      _tag: 'AmbiguousUnit',
      readings: ['J/(kg·K)', 'J·K/kg'],
    })
  })

  it('answers any text without throwing', () => {
    const piece = fc.constantFrom(
      ...'m K p x o ° C dB 1 0 2 ² ⁻ - ^ / · . , ( ) { } \\ Δ kilo( transform( *2 +1'.split(' '),
      ' ',
    )
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) =>
        [Unit.parse(text), loosely(text, Units.kelvin)].every(
          (e) => e._tag === 'Right' || e.left.message !== '',
        ),
      ),
      { numRuns: 300 },
    )
  })
})

describe('reading with an expected dimension', () => {
  it.each([
    ...['W/mK', 'WpmK', '[ WpmK ]', 'W p mxK)', 'W/(m.K)', 'W/m K'].map((text) => [text, 'W/(m·K)']),
    ['J/kg·K', 'J/(kg·K)'],
    ['J/kg·K', 'J·K/kg'],
    ['kJ/kgK', 'kJ/(kg·K)'],
    ['W/m2K', 'W/(m²·K)'],
    ['BTUphftoF', 'BTU/(h·ft·°F)'],
    ['C', '°C'],
    ['oC', '°C'],
    ['F', '°F'],
    ['C', 'C'],
    ['o', '°'],
    ['min', '′'],
    ["'", 'ft'],
    ['"', '″'],
    ['mps', 'm/s'],
    ['ms-1', 'm/s'],
    ['kgpm3', 'kg/m³'],
    ['Pa x m', 'Pa·m'],
    ['Nm', 'N·m'],
    ['kgpkg', '1'],
    ['-', '1'],
    ['ft·lb', 'ft·lbf'],
    ['in·lb', 'in·lbf'],
    ['pt', 'point'],
    ['pt', 'pt'],
    ['oz', 'fl_oz'],
  ])('reads %s as %s', (text, meant) => {
    expect(Unit.Show.show(right(loosely(text, read(meant).dimension)))).toBe(meant)
  })

  it('reads empty text as the expected unit', () => {
    expect(right(loosely('', Units.bar))).toBe(Units.bar)
  })

  it.each([
    ['mm', 'm²'],
    ['min', 'm²'],
    ['mN', 'J'],
    ['hPa', 'Pa·s'],
    ['Pa', 'N·s'],
    ['rpm', 'Hz'],
    ['kg/(m/s)', 'Pa·s'],
    ['s', 'm'],
  ])('does not bend %s into %s', (text, expected) => {
    expect(left(loosely(text, read(expected)))._tag).toBe('WrongDimension')
  })

  it('refuses text that fits in two ways', () => {
    expect(left(loosely('m/s·%', Dimension.Speed))._tag).toBe('AmbiguousUnit')
  })

  it('gives up on text with too many readings', () => {
    expect(left(loosely('WpmKpm '.repeat(20), Dimension.Length))._tag).toBe('LimitExceeded')
  })
})

describe('formats', () => {
  const euro = Unit.base('€', 'money', { prefixes: 'metric' })

  it('prints a label and only reads an alias, and leaves the first format as it was', () => {
    const year = Unit.transform(scaleBy('365'))(Units.day)
    const format = right(UnitFormat.alias('annum', year)(right(UnitFormat.label('year', year)(unicode))))
    expect(UnitFormat.getShow(format).show(div(Units.metre, year))).toBe('m/year')
    expect(['year', 'annum'].map(UnitFormat.parse(format)).map(right)).toEqual([year, year])
    expect([Unit.Show.show(year), read('year')]).toEqual(['365 d', Units.year])
  })

  it.each(['', '2x', 'a/b', 'a^2', ' a', 'per', 'a{b}'])('refuses the name %j', (name) => {
    expect(left(UnitFormat.label(name, euro)(unicode))._tag).toBe('ParseError')
  })

  it('says when a unit would not read back', () => {
    const mark = Unit.base('m', 'money')
    expect(left(UnitFormat.format(unicode)(mark))._tag).toBe('UnwritableUnit')
    expect(left(UnitFormat.format(UnitFormat.including(euro)(ascii))(euro))._tag).toBe('UnwritableUnit')
    expect(right(UnitFormat.format(UnitFormat.including(mark)(unicode))(div(mark, Units.kilometre)))).toBe(
      'm/kilometre',
    )
  })

  it('spells out a prefix that would read as another unit', () => {
    expect(Unit.Show.show(Unit.prefix(Prefix.femto)(Units.tonne))).toBe('femtotonne')
    expect(Unit.Show.show(Unit.prefix(Prefix.kilo)(Units.squareMetre))).toBe('1000 m²')
  })

  it('prints ASCII', () => {
    expect(['kg·m/s²', 'µΩ', 'Δ°C', 's⁻¹', 'Å{é}'].map(read).map(UnitFormat.getShow(ascii).show)).toEqual([
      'kg*m/s^2',
      'uohm',
      'delta_degC',
      's^-1',
      'angstrom{\\u00e9}',
    ])
  })

  const prefixes = [...Prefix.metric, ...Prefix.binary]
  const fraction = fc
    .tuple(
      fc.integer({ min: -50, max: 5000 }).filter((n) => n !== 0),
      fc.integer({ min: 1, max: 40 }),
    )
    .map(([n, d]) => `${n}/${d}`)
  const converters = fc.oneof(
    fraction.map(scaleBy),
    fraction.map((text) => right(Converter.offset(text))),
    fc
      .constantFrom(Units.revolution, Units.parsec, Units.decibel, Units.pH)
      .map((unit) => unit.definition.unit.definition.converter)
      .chain((c) => fc.constantFrom(c, Converter.inverse(c))),
  )
  const { unit } = fc.letrec((tie) => ({
    unit: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(Unit.one, euro, Units.celsius, ...Object.values(Units)),
      fc.tuple(fc.constantFrom(mul, div), tie('unit'), tie('unit')).map(([f, a, b]) => f(a, b)),
      fc
        .tuple(
          fc.oneof(
            fc.integer({ min: -3, max: 3 }).map(Unit.pow),
            fc.constantFrom(...prefixes).map(Unit.prefix),
            fc.string({ unit: 'binary', maxLength: 3 }).map(Unit.annotate),
            fc.constantFrom('{', '}', '\\u0041').map(Unit.annotate),
            converters.map(Unit.transform),
            fc.constant(Unit.difference),
          ),
          tie('unit'),
        )
        .map(([f, a]) => f(a)),
    ),
  }))

  it.each([unicode, ascii])('reads back what it prints in $flavour', (flavour) => {
    const format = right(UnitFormat.alias('EUR', euro)(UnitFormat.including(euro)(flavour)))
    const { show } = UnitFormat.getShow(format)
    const readsBack = (u) => {
      expectEqual(right(UnitFormat.parse(format)(show(u))), u)
      if (flavour === ascii) expect(show(u)).toMatch(/^[ -~]+$/)
    }
    for (const u of Object.values(Units)) {
      readsBack(u)
      if (/metric|all/.test(u.definition.prefixes)) prefixes.forEach((p) => readsBack(Unit.prefix(p)(u)))
    }
    fc.assert(fc.property(unit, readsBack), { numRuns: 1000 })
  })
})
