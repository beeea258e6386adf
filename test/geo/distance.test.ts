import fc from 'fast-check'
import { Coordinate, GeoDistance, Globe, Quantity, Units } from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, test } from 'vitest'
import { left, right } from '../either'
import references from './greatCircle.mpmath.json'

const at = (north, east) => right(Coordinate.fromDegrees(north, east))
const km = (n) => Quantity.make(n, Units.kilometre)
const degrees = (n) => Quantity.make(n, Units.degree)
const inKm = (a, b) => GeoDistance.to(Units.kilometre)(GeoDistance.between(a, b))
const expectAt = (place, north, east) => {
  expect(place.latitude.value).toBeCloseTo(north, 9)
  expect(place.longitude.value).toBeCloseTo(east, 9)
}
const [wroclaw, newYork, wellington] = [
  at(51.102772, 16.885802),
  at(40.712671, -74.004655),
  at(-41.289463, 174.774913),
]
const QUARTER = (6371 * Math.PI) / 2

test('from Wrocław to New York', () => {
  const way = inKm(wroclaw, newYork)
  expect(way.distance.value).toBeCloseTo(6669.896095258197, 9)
  expect(way.bearing.value).toBeCloseTo(-61.07915625042435, 9)
  const course = { bearing: degrees(-61.07915625042435), distance: km(6669.896095258197) }
  expectAt(right(GeoDistance.along(wroclaw, course)).target, 40.712671, -74.004655)
})

test('with keeps the start, and translate moves it', () => {
  const way = inKm(wroclaw, newYork)
  const [kept, moved] = [GeoDistance.with(wellington)(way), GeoDistance.translate(wellington)(way)]
  expect([kept.start, kept.target, moved.start, moved.target]).toEqual([
    wroclaw,
    wellington,
    newYork,
    wellington,
  ])
  expect(kept.distance.value / 18005.6198226).toBeCloseTo(1, 10)
  expect(moved.distance.value / 14403.6934729).toBeCloseTo(1, 10)
  expectAt(right(GeoDistance.with(kept)(way)).target, -41.289463, 174.774913)
  expectAt(right(GeoDistance.translate(moved)(way)).target, -41.289463, 174.774913)
})

test('sums keep the start and the bearing', () => {
  const first = inKm(at(51.1, 16.9), at(40.8, -74.1))
  const second = right(GeoDistance.translate({ distance: km(1000) })(first))
  const sum = right(GeoDistance.add(first, second))
  const greater = right(GeoDistance.add(sum, Quantity.make(1e6, Units.metre)))
  const greatest = right(GeoDistance.add(greater, 1000))
  expect([second.start, second.distance]).toEqual([first.target, km(1000)])
  for (const [i, way] of [first, sum, greater, greatest].entries()) {
    expect(way.distance.value).toBeCloseTo(6670.048729447209 + 1000 * i, 9)
    expect(inKm(first.start, way.target).distance.value).toBeCloseTo(way.distance.value, 9)
    expect(Coordinate.bearing(first.start, way.target).value).toBeCloseTo(first.bearing.value, 9)
  }
  expectAt(right(GeoDistance.sub(greatest, 3000)).target, 40.8, -74.1)
  expect(left(GeoDistance.sub(second, first))._tag).toBe('OutOfDomain')
})

test('scales, and refuses what is not finite', () => {
  const way = inKm(at(0, 170), at(0, -160))
  expectAt(right(GeoDistance.divBy(2)(way)).target, 0, -175)
  expectAt(right(GeoDistance.scale(13)(way)).target, 0, -160)
  expect(left(GeoDistance.divBy(0)(way))._tag).toBe('NotFinite')
  expect(left(GeoDistance.with({ bearing: degrees(NaN) })(way))._tag).toBe('NotFinite')
})

test.each(references)('(%d, %d) to (%d, %d) agrees with mpmath', (a, b, c, d, metres, bearing) => {
  const way = GeoDistance.between(at(a, b), at(c, d))
  expect(way.distance.value / metres).toBeCloseTo(1, 14)
  expect(way.bearing.value).toBeCloseTo(bearing, 12)
})

test('poles, antipodes and the date line', () => {
  expect(Coordinate.bearing(at(10, 5), at(-10, 5)).value).toBe(180)
  expect(Coordinate.bearing(at(10, 5), at(-90, -70)).value).toBe(180)
  expect(Coordinate.bearing(at(0, 179), at(0, -179)).value).toBe(90)
  expect(inKm(at(30, 40), at(-30, -140)).distance.value).toBeCloseTo(2 * QUARTER, 9)
  for (const [a, b] of [
    [at(90, 0), at(90, 77)],
    [at(5, 180), at(5, -180)],
  ])
    expect([Coordinate.Eq.equals(a, b), Coordinate.distance(a, b).value]).toEqual([true, 0])
  expect(Coordinate.Eq.equals(at(5, 0), at(5, 180))).toBe(false)
  expectAt(
    right(Coordinate.destination(at(45, 10), { bearing: degrees(0), distance: km(QUARTER) })),
    45,
    -170,
  )
  expectAt(right(Coordinate.destination(at(90, 10), { bearing: degrees(180), distance: km(QUARTER) })), 0, 10)
})

test('the radius is an argument', () => {
  const way = GeoDistance.between(at(0, 0), at(0, 90), right(Globe.make(km(2))))
  expect(way.distance.value).toBeCloseTo(1000 * Math.PI, 9)
  expectAt(right(GeoDistance.add(way, way.distance.value / 2)).target, 0, 135)
  for (const radius of [0, -1, NaN, Infinity]) expect(left(Globe.make(km(radius)))._tag).toBe('OutOfDomain')
})

test('the bearing and the distance lead to the target, within a micrometre', () => {
  const arrives = (a, b) =>
    Coordinate.distance(right(Coordinate.destination(a, GeoDistance.between(a, b))), b).value < 1e-6
  fc.assert(fc.property(Arbitrary.coordinate, Arbitrary.coordinate, arrives), { numRuns: 2000 })
})
