import fc from 'fast-check'
import { Coordinate, Float64, Latitude, Longitude, Quantity, Units } from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { left, right } from '../either'

const latitude = (degrees) => right(Latitude.fromDegrees(degrees))

test.each([
  ...[
    `20°7'22.8"S`,
    '20°7′22.8″S',
    '20° 7’ 22,8” s',
    `20º7'22.8''S`,
    '20o7min22.8secS',
    `-20°7'22.8"S`,
    `S 20°7'22.8"`,
  ],
  ...[
    '−20d7m22.8s',
    '20:07:22.8S',
    '20 7 22.8 South',
    `20°7.38'S`,
    '20.123°S',
    '-20.123',
    '-20,123',
    '-20.123deg',
  ],
  ...['-20.123 [°]', '-20.123o', '\ufeff -2.0123e1\r\n', '-20deg 7min 22.8sec'],
])('reads %s', (text) => expect(right(Latitude.parse(text))).toEqual(latitude(-20.123)))

test('reads the other spellings', () => {
  expect(right(Latitude.parse('20deg 7min 22.8sec')).value).toBe(20.123)
  for (const text of [`-14°7'12.4"W`, '-14o7min12.4secW', `14°7'12.4"W`])
    expect(right(Longitude.parse(text)).value).toBe(-508324 / 36000)
  for (const text of ['-14.123deg', '-14.123']) expect(right(Longitude.parse(text)).value).toBe(-14.123)
  expect(right(Longitude.parse('20.5E')).value).toBe(20.5)
  expect(right(Latitude.parse(`0°30'S`)).value).toBe(-0.5)
  expect(right(Latitude.parse(`${Math.PI / 2} rad`)).value).toBe(90)
  expect(right(Longitude.parse('0.25 [rev]')).value).toBe(90)
})

test.each([
  ...[
    '',
    'N',
    `20°60'N`,
    `20°7'60"N`,
    `20.5°7'N`,
    '20E',
    '-20N',
    '+20S',
    'N20S',
    '20 30',
    `20°7'22.8s`,
    '20s',
    'NaN',
    `20°-7'`,
  ],
])('refuses %j', (text) => expect(left(Latitude.parse(text))._tag).toBe('ParseError'))

test('keeps to its limits', () => {
  for (const text of ['20 [m]', '20 [%]', '1 [sr]'])
    expect(left(Latitude.parse(text))._tag).toBe('WrongDimension')
  expect(left(Latitude.parse(`90°0'0.1"N`))._tag).toBe('OffTheGlobe')
  expect(left(Coordinate.fromDegrees(0, -180.1)).message).toBe(
    'A longitude must be from -180° to 180°, but is -180.1°.',
  )
  expect(left(Latitude.fromDegrees(NaN))._tag).toBe('NotFinite')
  expect(left(Latitude.parse('1'.repeat(1001)))._tag).toBe('LimitExceeded')
  expect(left(Latitude.fromDms(-20, 7, 0, 'S'))._tag).toBe('OutOfDomain')
  expect(left(Latitude.fromDms(20, 7, 0, 'E'))._tag).toBe('OutOfDomain')
  expect(left(Latitude.format({ places: 1.5 })(latitude(1)))._tag).toBe('OutOfDomain')
})

test('builds from parts and from arithmetic', () => {
  expect(right(Latitude.fromDms(20, 7, 22.8, 'S')).value).toBe(-20.123)
  expect(right(Longitude.fromDms(20, 7, 22.8, 'E')).value).toBe(20.123)
  const sum = Quantity.add(Float64.Field)(latitude(20), Quantity.make(30, Units.arcminute))
  expect(right(Latitude.fromAngle(sum))).toEqual(latitude(20.5))
})

test.each([
  [-20.123, { places: 2 }, `20°7'22.8"S`],
  [-20.123, { primes: true }, '20°7′22.8″S'],
  [-20.123, { notation: 'engineering' }, '-20.123 [°]'],
  [89.9999999, { places: 2 }, `90°0'0"N`],
  [10.0166666, { places: 0 }, `10°1'0"N`],
  [-1e-9, { places: 2 }, `0°0'0"N`],
  [-1e-9, { notation: 'decimal', places: 2 }, '0'],
])('writes %d with %j', (degrees, options, text) =>
  expect(right(Latitude.format(options)(latitude(degrees)))).toBe(text),
)

test('writes a coordinate', () => {
  const place = right(Coordinate.fromDegrees(-20.123, 20.123, 'my location'))
  expect(Coordinate.Show.show(place)).toBe(`20°7'22.8"S, 20°7'22.8"E`)
  expect(right(Coordinate.format({ notation: 'engineering', places: 2 })(place))).toBe(
    '-20.12 [°], 20.12 [°]',
  )
  expect(right(Coordinate.format({ notation: 'decimal', places: 2 })(place))).toBe('-20.12, 20.12')
})

test.each([
  '51.1,16.9',
  '(51.1, 16.9)',
  '51,1; 16,9',
  '51,1 16,9',
  `51° 6' N 16° 54' E`,
  `16°54'E, 51°6'N`,
  '51.1N16.9E',
  'N 51.1 E 16.9',
])('reads the coordinate %s', (text) =>
  expect(Coordinate.parse(text)).toEqual(Coordinate.fromDegrees(51.1, 16.9)),
)

test('refuses coordinates that are ambiguous, partial or off the globe', () => {
  for (const text of ['51,1,16', `20° 7'`, '51.1', '1 2 3'])
    expect(left(Coordinate.parse(text))._tag).toBe('ParseError')
  expect(left(Coordinate.parse('120, 30'))._tag).toBe('OffTheGlobe')
})

test('every notation reads back exactly', () => {
  const notations = fc.constantFrom('dms', 'decimal', 'engineering')
  fc.assert(
    fc.property(Arbitrary.coordinate, notations, fc.boolean(), (place, notation, primes) => {
      const text = right(Coordinate.format({ notation, primes })(place))
      expect(right(Coordinate.parse(text))).toEqual(Coordinate.make(place.latitude, place.longitude))
    }),
  )
})

test('rounding never writes 60', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10_800 }), fc.nat(100), fc.nat(6), (minutes, less, places) => {
      const degrees = minutes / 60 - less * 1e-8
      const text = right(Longitude.format({ places })(right(Longitude.fromDegrees(degrees))))
      expect(text).toMatch(/^\d+°[1-5]?\d'[1-5]?\d(\.\d+)?"E$/)
      expect(Math.abs(right(Longitude.parse(text)).value - degrees)).toBeLessThan(0.501 / 3600 / 10 ** places)
    }),
  )
})

test('arbitrary text gives an error or a value within the limits', () => {
  const pieces = fc.constantFrom(...`0179.,;:-+ °'"′″NSEWsme[]()`, '60', 'deg', 'min', 'rad', 'e999')
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }))
  const within = (result, size, limit) =>
    result._tag === 'Left' ? result.left.message.length > 0 : Math.abs(size(result.right)) <= limit
  fc.assert(
    fc.property(
      texts,
      (text) =>
        within(Latitude.parse(text), Latitude.toDegrees, 90) &&
        within(Longitude.parse(text), Longitude.toDegrees, 180) &&
        within(Coordinate.parse(text), (place) => place.latitude.value, 90),
    ),
    { numRuns: 1500 },
  )
})
