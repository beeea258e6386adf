import type { Tagged } from '../algebra/errors'

/** A latitude is past ±90°, or a longitude past ±180°. */
export interface OffTheGlobe extends Tagged<'OffTheGlobe'> {
  readonly axis: 'latitude' | 'longitude'
  readonly degrees: number
  readonly limit: number
}

/** Builds an `OffTheGlobe`. */
export const offTheGlobe = (axis: OffTheGlobe['axis'], degrees: number, limit: number): OffTheGlobe => ({
  _tag: 'OffTheGlobe',
  axis,
  degrees,
  limit,
  message: `A ${axis} must be from -${limit}° to ${limit}°, but is ${degrees}°.`,
})
