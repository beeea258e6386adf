import * as E from '#fp/Either'
import * as t from 'io-ts'
import { outOfDomain, type Tagged } from '../algebra/errors'
import { type Axis, checked, latitudes, longitudes, type OnAxis } from '../geo/axis'
import * as Place from '../geo/Coordinate'
import { resolve } from '../geo/course'
import * as Way from '../geo/GeoDistance'
import * as Globe from '../geo/Globe'
import { parseOn } from '../geo/parse'
import * as Float64 from '../number/Float64'
import { degree } from '../unit/catalogue/accepted'
import * as Dimension from '../unit/Dimension'
import { Float64 as float, type FloatJson } from './float'
import { isRecord, primitive, struct, text } from './json'
import { quantity, type QuantityJson } from './quantity'
import { type Codec, make, orFail } from './schema'

/** A latitude or a longitude in JSON, as it is written. */
export interface DegreesJson {
  readonly value: number
  readonly unit: string
}

/** A coordinate in JSON, as it is written. */
export interface CoordinateJson {
  readonly latitude: DegreesJson
  readonly longitude: DegreesJson
  readonly name?: string
}

/** A way in JSON, as it is written. The radius is there only if it is not the Earth's. */
export interface GeoDistanceJson {
  readonly startCoordinate: CoordinateJson
  readonly targetCoordinate: CoordinateJson
  readonly trueBearing: QuantityJson<FloatJson>
  readonly distance: QuantityJson<FloatJson>
  readonly radius?: QuantityJson<FloatJson>
}

/** Serializers of other languages write an absent field as `null`. */
const optional = <A, O>(codec: t.Type<A, O, unknown>): Codec<A | undefined, O | undefined> =>
  make<A | undefined, O | undefined>(
    codec.name,
    (value) => value === undefined || codec.is(value),
    (value, context) =>
      value === undefined || value === null ? E.right(undefined) : codec.validate(value, context),
    (a) => (a === undefined ? undefined : codec.encode(a)),
  )

const axisCodec = <N extends Axis['name']>(name: string, axis: Axis<N>): Codec<OnAxis<N>, DegreesJson> => {
  const figure = primitive<number | string>(
    name,
    `a ${axis.name} as a number or as text`,
    (u) => typeof u === 'number' || typeof u === 'string',
  )
  const fields = struct(name, { value: figure, unit: optional(text) })
  const read = (value: number | string, unit?: string): E.Either<Tagged<string>, OnAxis<N>> => {
    if (typeof value === 'number' && (unit === undefined || unit === '°')) return checked(axis, value)
    if (unit === undefined) return parseOn(axis, String(value))
    // Text that has its own marks may repeat that it is in degrees.
    const alone = parseOn(axis, String(value))
    return E.isRight(alone) && (unit === '°' || unit === 'deg') ? alone : parseOn(axis, `${value} [${unit}]`)
  }
  return make<OnAxis<N>, DegreesJson>(
    name,
    (u) => isRecord(u) && u.unit === degree && typeof u.value === 'number' && Math.abs(u.value) <= axis.limit,
    (json, context) =>
      isRecord(json)
        ? E.flatMap(fields.validate(json, context), ({ value, unit }) =>
            orFail(json, context, read(value, unit)),
          )
        : E.flatMap(figure.validate(json, context), (value) => orFail(json, context, read(value))),
    ({ value }) => ({ value, unit: '°' }),
  )
}

/**
 * A latitude: `{ "value": -20.123, "unit": "°" }`. The unit may be left out, the value may be any text that
 * `Latitude.parse` reads, and it may stand alone, as in a path.
 *
 * @example
 * assert.deepStrictEqual(Codec.Latitude.decode('20o7min22.8secS'), Latitude.fromDegrees(-20.123))
 */
export const Latitude: Codec<OnAxis<'latitude'>, DegreesJson> = /* @__PURE__ */ axisCodec(
  'Latitude',
  latitudes,
)

/** A longitude, in the forms of a latitude. */
export const Longitude: Codec<OnAxis<'longitude'>, DegreesJson> = /* @__PURE__ */ axisCodec(
  'Longitude',
  longitudes,
)

/** A place: `{ latitude, longitude, name? }`, or text that `Coordinate.parse` reads. */
export const Coordinate: Codec<Place.Coordinate, CoordinateJson> = /* @__PURE__ */ (() => {
  const fields = struct('Coordinate', { latitude: Latitude, longitude: Longitude, name: optional(text) })
  return make<Place.Coordinate, CoordinateJson>(
    'Coordinate',
    fields.is,
    (json, context) =>
      typeof json === 'string'
        ? orFail(json, context, Place.parse(json))
        : E.flatMap(fields.validate(json, context), (parts) =>
            E.right(Place.make(parts.latitude, parts.longitude, parts.name)),
          ),
    ({ latitude, longitude, name }) => ({
      latitude: Latitude.encode(latitude),
      longitude: Longitude.encode(longitude),
      ...(name === undefined ? {} : { name }),
    }),
  )
})()

interface Parts {
  readonly startCoordinate: Place.Coordinate
  readonly targetCoordinate: Place.Coordinate | undefined
  readonly trueBearing: Place.Course['bearing'] | undefined
  readonly distance: Place.Course['distance'] | undefined
  readonly radius: Place.Course['distance'] | undefined
}

/** Whether a way ends at a place, up to 10⁻⁹ of the radius and the rounding of a long arc. */
const endsAt = (way: Way.GeoDistance, target: Place.Coordinate): boolean =>
  E.exists(
    ({ arc }: { readonly arc: number }) =>
      Place.distance(way.target, target, way.globe).value <= way.globe.radius.value * (1e-9 + 1e-14 * arc),
  )(resolve(way, way.globe))

const wayOn = (globe: Globe.Globe, parts: Parts): E.Either<Tagged<string>, Way.GeoDistance> => {
  const { startCoordinate: start, targetCoordinate: target, trueBearing: bearing, distance } = parts
  if (target === undefined)
    return bearing === undefined || distance === undefined
      ? E.left(outOfDomain('A GeoDistance', 'a targetCoordinate, or a trueBearing and a distance'))
      : Way.along(start, { bearing, distance }, globe)
  const shortest = Way.between(start, target, globe)
  const course = { bearing: bearing ?? shortest.bearing, distance: distance ?? shortest.distance }
  return E.flatMap(Way.along(start, course, globe), (way) =>
    endsAt(way, target)
      ? E.right({ ...way, target })
      : E.left(
          outOfDomain('A GeoDistance', 'a trueBearing and a distance that lead to its targetCoordinate'),
        ),
  )
}

/**
 * A way: `startCoordinate` with `targetCoordinate`, or with `trueBearing` and `distance`. All four are written, and
 * must agree when they are read.
 */
export const GeoDistance: Codec<Way.GeoDistance, GeoDistanceJson> = /* @__PURE__ */ (() => {
  const length = quantity(Float64.Field)(float, { expected: Dimension.Length })
  const angle = quantity(Float64.Field)(float, { expected: Dimension.Angle })
  const fields = struct('GeoDistance', {
    startCoordinate: Coordinate,
    targetCoordinate: optional(Coordinate),
    trueBearing: optional(angle),
    distance: optional(length),
    radius: optional(length),
  })
  const shape = struct('GeoDistance', {
    start: Coordinate,
    target: Coordinate,
    bearing: angle,
    distance: length,
    globe: struct('Globe', { radius: length }),
  })
  return make<Way.GeoDistance, GeoDistanceJson>(
    'GeoDistance',
    shape.is,
    (json, context) =>
      E.flatMap(fields.validate(json, context), (parts) => {
        const globe = parts.radius === undefined ? E.right(Globe.earth) : Globe.make(parts.radius)
        return orFail(
          json,
          context,
          E.flatMap(globe, (globe) => wayOn(globe, parts)),
        )
      }),
    ({ start, target, bearing, distance, globe: { radius } }) => ({
      startCoordinate: Coordinate.encode(start),
      targetCoordinate: Coordinate.encode(target),
      trueBearing: angle.encode(bearing),
      distance: length.encode(distance),
      ...(radius.value === Globe.earth.radius.value ? {} : { radius: length.encode(radius) }),
    }),
  )
})()
