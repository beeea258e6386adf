// What the checked forms ask of an operand at run time.
import * as E from '#fp/Either'
import { physical } from '../../unit/model/algebra'
import type { PointAsDifference } from '../../unit/model/errors'
import { hasCurves, isRigid, measure } from '../../unit/model/measure'
import { isLevel, isPoint, type Unit } from '../../unit/model/unit'
import type { LevelMisuse } from '../errors'

/** Why an operand is not a multiple of its unit. */
export type NotLinear = PointAsDifference | LevelMisuse

/** Builds a `LevelMisuse`. */
export const levelMisuse = (message: string): LevelMisuse => ({ _tag: 'LevelMisuse', message })

/** Builds a `PointAsDifference`. */
export const pointMisuse = (message: string): PointAsDifference => ({ _tag: 'PointAsDifference', message })

/** Whether a unit is a level with a reference, as dBm is. A gain has none, and so scales: dB, dB/km. */
export const hasReference = (unit: Unit): boolean => {
  if (!isLevel(unit)) return false
  const found = measure(unit)
  if (E.isRight(found) && hasCurves(found.right)) return isRigid(found.right)
  return Object.keys(physical(unit.dimension)).length > 0
}

/** Checks that twice the number means twice as much, in each of the units. */
export const linear = (...units: ReadonlyArray<Unit>): E.Either<NotLinear, void> => {
  if (units.some(isPoint))
    return E.left(
      pointMisuse(
        'A point, such as 20 °C, does not scale. Use Temperature.scaleReading or Temperature.readingRatio for the reading, Temperature.degrees for a difference, or convert to K.',
      ),
    )
  return units.some(hasReference)
    ? E.left(
        levelMisuse(
          'A level, such as 10 dBm, does not scale. Add a gain to it, or convert to a linear unit.',
        ),
      )
    : E.right(undefined)
}

/** Checks that both units are logarithmic, or neither. */
export const alike = (a: Unit, b: Unit): E.Either<LevelMisuse, void> =>
  isLevel(a) === isLevel(b)
    ? E.right(undefined)
    : E.left(levelMisuse('A logarithmic and a linear quantity do not combine. Convert one of them first.'))
