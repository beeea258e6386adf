import { BigFloat } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { right } from '../either'
import { readData } from './data'

const power = (settings) => (x, k) => BigFloat.pow(settings)(right(BigFloat.toRational(k)).numerator)(x)

// The specification rounds these half to even, whatever the context says.
const halfEven = (f) => (settings) => f({ ...settings, rounding: 'half-even' })

const operations = {
  add: BigFloat.add,
  subtract: BigFloat.sub,
  multiply: BigFloat.mul,
  divide: BigFloat.div,
  power,
  squareroot: halfEven(BigFloat.sqrt),
  exp: halfEven(BigFloat.exp),
  ln: halfEven(BigFloat.ln),
  apply: BigFloat.round,
}

/** The cases of a decTest file, each with the directives in force. */
const casesOf = (name) => {
  const context = {}
  const lines = readData('decimal', `${name}.decTest`).toString('latin1').split(/\r?\n/)
  return lines.flatMap((line) => {
    const words = line.replace(/--.*/, '').replace(/['"]/g, '').trim().toLowerCase().split(/\s+/)
    if (words[0].endsWith(':')) context[words[0].slice(0, -1)] = words[1]
    const arrow = words.indexOf('->')
    if (arrow < 0) return []
    const [id, operation, ...operands] = words.slice(0, arrow)
    const [result, ...conditions] = words.slice(arrow + 1)
    // A few exact products ask for more digits than our limit; any precision that holds them gives the same.
    const digits = Math.min(Number(context.precision), conditions.includes('inexact') ? Infinity : 1_000_000)
    const settings = { digits, rounding: context.rounding.replace('_', '-') }
    return [{ id, operation, operands, result, conditions, settings }]
  })
}

const reasonToLeaveOut = ({ operation, operands, result, conditions }) => {
  if (operands.some((text) => /inf|nan|#/.test(text))) return 'an operand is infinite, NaN or missing'
  if (conditions.includes('overflow')) return "the result is above the file's exponent range"
  if (conditions.includes('underflow')) return "the result is rounded below the file's exponent range"
  if (/inf|nan/.test(result)) return 'the result is infinite or NaN'
  if (operation === 'power' && !BigFloat.isInteger(right(BigFloat.parse(operands[1]))))
    return 'the power is not an integer'
  return undefined
}

const files = ['add', 'subtract', 'multiply', 'divide', 'power', 'squareroot', 'exp', 'ln', 'rounding']

it('agrees by value with the General Decimal Arithmetic test cases', () => {
  const leftOut = new Map()
  const wrong = []
  let run = 0
  for (const test of files.flatMap(casesOf)) {
    const reason = reasonToLeaveOut(test)
    if (reason !== undefined) {
      leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1)
      continue
    }
    run++
    const operands = test.operands.map((text) => right(BigFloat.parse(text)))
    const result = operations[test.operation](test.settings)(...operands)
    const actual = result._tag === 'Left' ? result.left.message : BigFloat.Show.show(result.right)
    if (actual !== BigFloat.Show.show(right(BigFloat.parse(test.result))))
      wrong.push(`${test.id}: ${actual}, not ${test.result}`)
  }
  const lines = [...leftOut].map(([reason, count]) => `  ${count} left out: ${reason}`)
  console.log([`Decimals: ${run} cases run, ${wrong.length} wrong`, ...lines].join('\n'))
  expect(wrong).toEqual([])
  expect(run).toBeGreaterThan(8000)
}, 60_000)
