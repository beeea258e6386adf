import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { compare, inProcess, within } from '../compare.js'
import { floatRows } from '../inputs.js'
import { library, right } from '../library.js'

const { Field, Matrix } = library

const Own = Field.make({
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  equals: (a, b) => a === b,
})

const flat = (result) => (Array.isArray(result) ? result : Matrix.toRows(result).flat())

const againstMathjs = (n, ours, theirs) => async () => {
  const math = await import('mathjs')
  const rows = floatRows(n, n, 3)
  const a = right(Matrix.fromRows(rows))
  return compare({
    ours: inProcess(
      'ours',
      () => ours(a, rows[0]),
      (result) => flat(right(result)),
    ),
    peers: [
      [
        inProcess(
          'mathjs',
          () => theirs(math, rows, rows[0]),
          (result) => result.flat(),
        ),
        1,
      ],
    ],
    agree: within(1e-8),
  })
}

const TOLERATED = 1.15

const mixedTypes = () => {
  const script = fileURLToPath(new URL('../mixedTypes.js', import.meta.url))
  const measure = (mode) => JSON.parse(execFileSync(process.execPath, [script, mode], { encoding: 'utf8' }))
  const rounds = [0, 1, 2].map(() => ({ alone: measure('alone'), mixed: measure('mixed') }))
  return Object.keys(rounds[0].alone).map((work) => {
    const [alone, mixed] = ['alone', 'mixed'].map(
      (mode) => 1000 * Math.min(...rounds.map((round) => round[mode][work])),
    )
    const text = `${work}: ${alone.toPrecision(3)} µs, then ${mixed.toPrecision(3)} µs: ${(mixed / alone).toFixed(2)}×`
    return { text, verdict: mixed <= TOLERATED * alone ? 'met' : 'missed' }
  })
}

export default {
  'floats alone, then after nine other number types': mixedTypes,
  "a user's own floats, product, n = 200": againstMathjs(
    200,
    (a) => Matrix.mul(Own)(a, a),
    (math, a) => math.multiply(a, a),
  ),
  "a user's own floats, solve, n = 200": againstMathjs(200, Matrix.solve(Own), (math, a, b) =>
    math.lusolve(a, b),
  ),
}
