import { Quantity, Rational, Statistic, Units } from 'lawful-algebra'
import { right } from '../either'

export const fraction = (x) => right(Rational.parse(`${x}`))

export const seconds = (t) => Quantity.make(t, Units.second)

/** A sample from seconds and a number, in metres unless a unit is given. */
export const at = (t, x, unit = Units.metre) => ({ time: seconds(t), value: Quantity.make(x, unit) })

export const statistics = [
  ...Object.values(Statistic).filter((member) => typeof member === 'object'),
  ...[0, 0.1, 0.75, 1].map(Statistic.quantile),
]
