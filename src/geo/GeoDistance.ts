/**
 * A stretch of a great circle, which knows its start, target, bearing and length.
 *
 * @module
 */
import * as E from '#fp/Either'
import * as Float64 from '../number/Float64'
import { convert, orThrow, valueIn } from '../quantity/core/convert'
import { make as quantity, type Quantity } from '../quantity/core/quantity'
import { degree } from '../unit/catalogue/accepted'
import type { Length } from '../unit/model/dimensions'
import type { Unit } from '../unit/model/unit'
import * as Coordinate from './Coordinate'
import { type Course, type CourseError, resolve } from './course'
import { earth, type Globe } from './Globe'

/** A course with its two ends. The bearing is in degrees, above −180° and up to 180°. */
export interface GeoDistance extends Course {
  readonly start: Coordinate.Coordinate
  readonly target: Coordinate.Coordinate
  readonly globe: Globe
}

type Result = E.Either<CourseError, GeoDistance>

/** Changes the unit of the distance. */
export const to =
  (unit: Unit<Length>) =>
  (way: GeoDistance): GeoDistance => ({
    ...way,
    distance: orThrow(convert(Float64.Field, unit, way.distance)),
  })

/**
 * The shortest way between two places, in metres.
 *
 * @example
 * const [wroclaw, newYork] = [Coordinate.parse('51.102772, 16.885802'), Coordinate.parse('40.712671, -74.004655')]
 * assert.ok(E.isRight(wroclaw) && E.isRight(newYork))
 * const way = pipe(GeoDistance.between(wroclaw.right, newYork.right), GeoDistance.to(Units.kilometre))
 * assert.strictEqual(way.distance.value.toFixed(6), '6669.896095')
 */
export const between = (
  start: Coordinate.Coordinate,
  target: Coordinate.Coordinate,
  globe: Globe = earth,
): GeoDistance => ({
  start,
  target,
  bearing: Coordinate.bearing(start, target),
  distance: Coordinate.distance(start, target, globe),
  globe,
})

/** The way along a course. It keeps the distance as given, even past the antipode. */
export const along = (start: Coordinate.Coordinate, course: Course, globe: Globe = earth): Result =>
  E.flatMap(resolve(course, globe), ({ bearing }) =>
    E.map((target: Coordinate.Coordinate) => ({
      start,
      target,
      bearing: quantity(bearing, degree),
      distance: quantity(course.distance.value + 0, course.distance.unit),
      globe,
    }))(Coordinate.destination(start, course, globe)),
  )

/** Takes a new target, which cannot fail, or a course, whose missing parts are those of the old way. */
export interface Progression {
  (target: Coordinate.Coordinate): (way: GeoDistance) => GeoDistance
  (course: Partial<Course>): (way: GeoDistance) => Result
}

const progression = (end: 'start' | 'target'): Progression =>
  ((next: Coordinate.Coordinate | Partial<Course>) => (way: GeoDistance) =>
    'latitude' in next
      ? to(way.distance.unit)(between(way[end], next, way.globe))
      : along(
          way[end],
          { bearing: next.bearing ?? way.bearing, distance: next.distance ?? way.distance },
          way.globe,
        )) as Progression

/** Keeps the start, and goes to a new target or along a new course. */
const fromStart: Progression = /* @__PURE__ */ progression('start')
export { fromStart as with }

/** Starts at the old target, and goes to a new target or along a new course. */
export const translate: Progression = /* @__PURE__ */ progression('target')

const resized = (way: GeoDistance, length: number): Result =>
  fromStart({ distance: quantity(length, way.distance.unit) })(way)

/** What lengthens a way: another way, a length, or a number in the way's own unit. */
export type Addend = GeoDistance | Quantity<number, Length> | number

const lengthOf = (addend: Addend, unit: Unit<Length>): E.Either<CourseError, number> =>
  typeof addend === 'number'
    ? E.right(addend)
    : valueIn(Float64.Field, unit, 'distance' in addend ? addend.distance : addend)

/** Lengthens a way. The start, the bearing and the unit stay, and the target moves. */
export const add = (way: GeoDistance, more: Addend): Result =>
  E.flatMap(lengthOf(more, way.distance.unit), (length) => resized(way, way.distance.value + length))

/** Shortens a way; an error below zero. */
export const sub = (way: GeoDistance, less: Addend): Result =>
  E.flatMap(lengthOf(less, way.distance.unit), (length) => resized(way, way.distance.value - length))

/** Multiplies the length of a way. */
export const scale =
  (factor: number) =>
  (way: GeoDistance): Result =>
    resized(way, way.distance.value * factor)

/** Divides the length of a way: `divBy(2)` ends at the midpoint. */
export const divBy =
  (divisor: number) =>
  (way: GeoDistance): Result =>
    resized(way, way.distance.value / divisor)
