import * as E from '#fp/Either'
import { type NotFinite, notFinite, outOfDomain } from '../algebra/errors'
import * as Float64 from '../number/Float64'
import { type ConvertError, valueIn } from '../quantity/core/convert'
import type { Quantity } from '../quantity/core/quantity'
import { degree } from '../unit/catalogue/accepted'
import { metre } from '../unit/catalogue/si'
import type { Angle, Length } from '../unit/model/dimensions'
import type { Globe } from './Globe'
import { wrap } from './greatCircle'

/** A first bearing, clockwise from true north, and how far to follow its great circle. */
export interface Course {
  readonly bearing: Quantity<number, Angle>
  readonly distance: Quantity<number, Length>
}

/** Why a course cannot be followed: a part is not finite or does not convert, or the distance is negative. */
export type CourseError = NotFinite | ConvertError

/** The bearing of a course in degrees, and its arc in radians. */
export const resolve = (
  course: Course,
  globe: Globe,
): E.Either<CourseError, { readonly bearing: number; readonly arc: number }> =>
  E.flatMap(valueIn(Float64.Field, degree, course.bearing), (bearing) =>
    E.flatMap(valueIn(Float64.Field, metre, course.distance), (metres): ReturnType<typeof resolve> => {
      const arc = metres / globe.radius.value
      if (!Number.isFinite(bearing)) return E.left(notFinite('The bearing'))
      if (!Number.isFinite(arc)) return E.left(notFinite('The distance'))
      if (course.distance.value < 0) return E.left(outOfDomain('A course', 'a distance that is not negative'))
      return E.right({ bearing: wrap(bearing), arc })
    }),
  )
