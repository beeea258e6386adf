import { BigFloat, Float64, Quantity, Rational, Statistic, Summary, Unit } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { readData } from './data'

const Q = Rational.Field
const parse = (text) => right(Rational.parse(text))
const decimals = right(BigFloat.getField({ digits: 30 }))

const load = (name, F) => {
  const lines = readData('nist-univariate', `${name}.dat`).toString().split(/\r?\n/)
  const certified = (label) =>
    parse(
      lines
        .slice(0, 60)
        .join('\n')
        .match(new RegExp(`\\s${label}:\\s+(\\S+)`))[1],
    )
  const data = lines.slice(60).filter((line) => line.trim())
  const quantities = data.map((line) => Quantity.make(right(F.fromDecimal(line.trim())), Unit.one))
  return { quantities, mean: certified('ybar'), deviation: certified('s') }
}

const digits = (actual, expected) =>
  -Math.log10(Math.abs(Rational.toNumber(Q.div(Q.sub(actual, expected), expected))))

// A statistic worked out at once, and from summaries merged one value at a time.
const bothWays = (F, statistic, quantities) => {
  const summaries = quantities.map((q) => right(Summary.fromQuantities(F)(Unit.one)([q])))
  const merged = summaries.reduce((a, b) => right(Summary.merge(F)(a, b)))
  return [Statistic.ofQuantities(F)(statistic, Unit.one)(quantities), Summary.get(F)(statistic)(merged)]
    .map((result) => right(result).value)
    .map((x) => (F === Q ? x : parse(F.toDecimal(x).value)))
}

// The inputs of NumAcc4 lose the rest of its digits as they are rounded to floats.
const floatDigits = { Lew: 14, Michelso: 13, NumAcc1: 14, NumAcc2: 14, NumAcc4: 8, PiDigits: 14 }

describe.each(Object.keys(floatDigits))('NIST StRD univariate %s', (name) => {
  it.each([
    ['rationals', Q, 14],
    ['decimals', decimals, 14],
    ['floats', Float64.Field, floatDigits[name]],
  ])('has its certified digits over %s', (_, F, spreadDigits) => {
    const { quantities, mean, deviation } = load(name, F)
    for (const x of bothWays(F, Statistic.mean, quantities))
      expect(digits(x, mean)).toBeGreaterThanOrEqual(14)
    // A deviation is irrational, so over rationals its square is compared, which doubles the error.
    const [statistic, expected] =
      F === Q ? [Statistic.variance, Q.mul(deviation, deviation)] : [Statistic.deviation, deviation]
    for (const x of bothWays(F, statistic, quantities))
      expect(digits(x, expected)).toBeGreaterThanOrEqual(spreadDigits)
  })
})
