import * as E from '#fp/Either'
import * as Float64 from '../../number/Float64'
import * as Rational from '../../number/Rational'
import { transform } from '../../unit/model/construction'
import { scaleBy } from '../../unit/model/steps'
import { systemUnit } from '../../unit/model/system'
import { perUnit, type Unit } from '../../unit/model/unit'
import { decibel } from '../../unit/Units'
import type { LevelMisuse } from '../errors'
import { valueIn } from './convert'
import { levelMisuse } from './operands'
import { make } from './quantity'

const stepsPerDecade = (unit: Unit): number => {
  const at = (x: number): number =>
    E.getOrElse(() => NaN)(valueIn(Float64.Field, unit, make(x, systemUnit(unit))))
  return at(10) - at(1)
}

/** The gain that is one step of a level. Levels of 10·log₁₀ and of 20·log₁₀ both count in decibels, and a power of ten more or less is a prefix. */
export const gainOf: (unit: Unit) => E.Either<LevelMisuse, Unit> = /* @__PURE__ */ perUnit((unit) => {
  const steps = stepsPerDecade(unit)
  for (const exponent of [1, 2]) {
    const tens = Math.log10(steps / exponent)
    if (!(Math.abs(tens - Math.round(tens)) < 1e-9)) continue
    const size = Rational.parse(`1e${1 - Math.round(tens)}`)
    if (E.isRight(size)) return E.right(transform(scaleBy({ rational: size.right, pi: 0 }))(decibel))
  }
  return E.left(
    levelMisuse(
      'This level does not count in bels or decibels, so it has no gains. Convert to a linear unit.',
    ),
  )
})
