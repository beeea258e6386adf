import { compare, inProcess, within } from '../compare.js'
import { floatRows } from '../inputs.js'
import { library, right } from '../library.js'

const { Float64, Interval, Matrix } = library

const thin = (x) => right(Interval.make(x, x))

// An enclosure of fewer than 10 digits counts as a wrong answer.
const verified = ({ lower, upper }) => (upper - lower <= 1e-10 * Math.abs(lower) ? lower : NaN)

const solve = (n) => () => {
  const a = right(Matrix.fromRows(floatRows(n, n, 3)))
  const [b] = floatRows(1, n, 4)
  const [intervalA, intervalB] = [Matrix.map(thin)(a), b.map(thin)]
  return compare({
    ours: inProcess(
      'ours',
      () => Matrix.solve(Interval.Field)(intervalA, intervalB),
      (x) => right(x).map(verified),
    ),
    peers: [[inProcess('plain solve', () => Matrix.solve(Float64.Field)(a, b), right), 1 / 20]],
    agree: within(1e-9),
  })
}

export default { 'solve, n = 200': solve(200) }
