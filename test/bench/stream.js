import { library, right } from './library.js'

const { Float64, Metric, Quantity, Statistic, Units, Window } = library
const step = Window.step(Float64.Field)

/** The value of the i-th sample: scattered over [0, 1), and the same in every run. */
export const valueAt = (i) => {
  const mixed = Math.imul(i ^ (i >>> 15), 0x85ebca6b)
  return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32
}

/** A function that feeds a window so many more samples, and gives its last result and how many it has seen. */
export const stream = (statistic, size) => {
  const options = { metric: Metric.discrete(Units.metre), statistic: Statistic[statistic] }
  let window = right(Window.ofSize(Float64.Field)(size, options))
  let seen = 0
  return (count) => {
    let result
    for (const end = seen + count; seen < end; seen++) {
      const sample = {
        time: Quantity.make(seen, Units.second),
        value: Quantity.make(valueAt(seen), Units.metre),
      }
      ;[window, result] = right(step(window, sample))
    }
    return { value: right(result.value).value.value, seen }
  }
}
