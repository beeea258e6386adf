import { Codec, Coordinate, GeoDistance, Globe, Latitude, Longitude, Quantity, Units } from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { right } from '../either'
import { decoded, describeCodec, refused, throughText } from './harness'

const at = (...parts) => right(Coordinate.fromDegrees(...parts))
const km = (n) => Quantity.make(n, Units.kilometre)

describeCodec('latitude', Codec.Latitude, {
  value: right(Latitude.fromDegrees(-20.123)),
  arbitrary: Arbitrary.latitude,
})
describeCodec('longitude', Codec.Longitude, {
  value: right(Longitude.fromDegrees(174.5)),
  arbitrary: Arbitrary.longitude,
})
describeCodec('coordinate', Codec.Coordinate, {
  value: at(51.1, 16.9, 'Wrocław'),
  arbitrary: Arbitrary.coordinate,
})
describeCodec('geoDistance', Codec.GeoDistance, {
  value: GeoDistance.between(at(0, 0), at(0, 90, 'East'), right(Globe.make(Quantity.make(2, Units.metre)))),
  arbitrary: Arbitrary.geoDistance,
})

test.each([
  [{ value: `20°7'22.80000000000399"S` }, -20.123],
  [{ value: `20°7'22.8"S`, unit: 'deg' }, -20.123],
  [{ value: '-20.123 [°]', unit: null }, -20.123],
  [{ value: -20.123456, unit: 'deg' }, -20.123456],
  [{ value: -20.123456 }, -20.123456],
  [{ value: Math.PI / 6, unit: 'rad' }, 30],
  ['20.123deg', 20.123],
  [20.123, 20.123],
])('reads the latitude %j', (json, degrees) =>
  expect(decoded(Codec.Latitude, json).value).toBeCloseTo(degrees, 12),
)

test('reads a coordinate in mixed forms, or as text', () => {
  const json = { latitude: { value: `20°7'22.80"S` }, longitude: { value: -14.1234, unit: 'deg' } }
  expect(decoded(Codec.Coordinate, json)).toEqual(at(-20.123, -14.1234))
  expect(decoded(Codec.Coordinate, '-20.123,-14.1234')).toEqual(at(-20.123, -14.1234))
})

const startCoordinate = {
  latitude: { value: -20.123, unit: 'deg' },
  longitude: { value: 20.123, unit: '°' },
  name: 'MyStartLoc',
}
const course = { trueBearing: { value: -20.123, unit: 'deg' }, distance: { value: 1000, unit: 'km' } }

test('reads a way from its two ends', () => {
  const way = decoded(Codec.GeoDistance, {
    startCoordinate,
    targetCoordinate: { ...startCoordinate, name: 'MyTargetLoc' },
  })
  expect([way.start.name, way.target.name, way.distance.value]).toEqual(['MyStartLoc', 'MyTargetLoc', 0])
})

test('reads a way from its course', () => {
  const way = decoded(Codec.GeoDistance, { startCoordinate, ...course })
  expect(way.distance).toEqual(km(1000))
  expect(way.target.latitude.value).toBeCloseTo(-11.653456127915806, 9)
  expect(way.target.longitude.value).toBeCloseTo(16.9752586036269, 9)
  expect(throughText(Codec.GeoDistance, way)).toEqual(way)
})

test.each([
  [{ startCoordinate }, [], 'OutOfDomain'],
  [{ startCoordinate, distance: course.distance }, [], 'OutOfDomain'],
  [{ startCoordinate, targetCoordinate: startCoordinate, ...course }, [], 'OutOfDomain'],
  [{ startCoordinate, ...course, radius: { value: 0, unit: 'm' } }, [], 'OutOfDomain'],
  [
    { startCoordinate: { latitude: 91, longitude: 0 }, ...course },
    ['startCoordinate', 'latitude'],
    'OffTheGlobe',
  ],
  [course, ['startCoordinate'], 'UnexpectedJson'],
])('refuses the way %#', (json, path, _tag) =>
  expect(refused(Codec.GeoDistance, json)).toMatchObject([{ path, error: { _tag } }]),
)
