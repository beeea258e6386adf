import { DivisionRing, Interval } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { readData } from './data'

const F = Interval.Field
const holdsZero = Interval.contains(0)

const tightest = {
  pos: (a) => a,
  neg: F.neg,
  abs: Interval.abs,
  add: F.add,
  sub: F.sub,
  mul: F.mul,
  div: F.div,
  recip: F.inverse,
  sqr: (a) => right(Interval.pow(2)(a)),
  sqrt: F.sqrt,
}
const enclosing = {
  pown: (a, k) => right(Interval.pow(k)(a)),
  exp: Interval.exp,
  log: (a) => right(Interval.ln(a)),
  sin: Interval.sin,
  cos: Interval.cos,
}

// Where the standard drops members outside the domain, or gives the empty set, the checked forms refuse.
const refusals = {
  div: (a, b) => Interval.Eq.equals(b, F.zero) && DivisionRing.div(F)(a, b),
  recip: (a) => Interval.Eq.equals(a, F.zero) && DivisionRing.inverse(F)(a),
  sqrt: (a) => a.upper < 0 && Interval.sqrt(a),
  log: (a) => a.lower <= 0 && Interval.ln(a),
  pown: (a, k) => k < 0 && holdsZero(a) && Interval.pow(k)(a),
}

// The cases come from C++, where a decimal stands for its nearest float.
const readFloat = (text) => {
  const hex = /^([+-]?)0x([\da-f]+)\.?([\da-f]*)p([+-]?\d+)$/i.exec(text)
  if (hex === null) return Number(text.replace('infinity', 'Infinity'))
  const twos = Number(hex[4]) - 4 * hex[3].length
  const size = Number(BigInt(`0x${hex[2]}${hex[3]}`)) * 2 ** (twos >> 1) * 2 ** (twos - (twos >> 1))
  return hex[1] === '-' ? -size : size
}

const readValue = (text) => {
  if (!text.startsWith('[')) return Number(text)
  const ends = text === '[entire]' ? ['-infinity', 'infinity'] : text.slice(1, -1).split(',')
  return right(Interval.make(...ends.map((end) => readFloat(end.trim()))))
}

const values = (text) => text.match(/\[.*?\]|-?\d+/g).map(readValue)

const floatsBetween = (x, y) => {
  const [a, b] = new BigInt64Array(Float64Array.of(Math.abs(x), Math.abs(y)).buffer)
  return Math.abs(Number(x < 0 === y < 0 ? a - b : a + b))
}

it('meets the ITF1788 cases', () => {
  const text = String(readData('interval', 'libieeep1788_elem.itl')).replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
  const counts = {}
  const count = (what) => (counts[what] = (counts[what] ?? 0) + 1)
  const slack = {}
  for (const [line, name, operands, result] of text.matchAll(/^\s*(\w+) (.*)=(.*);/gm)) {
    const operation = tightest[name] ?? enclosing[name]
    if (operation === undefined) count('left out: operation not offered')
    else if (/empty|nai/.test(operands)) count('left out: an operand is empty or not an interval')
    else if (refusals[name]?.(...values(operands))) {
      expect(left(refusals[name](...values(operands)))._tag, line).toMatch(/DivisionByZero|OutOfDomain/)
      count('run: outside the domain, refused with an error')
    } else {
      const [actual, expected] = [operation(...values(operands)), values(result)[0]]
      if (name in tightest) expect(actual, line).toEqual(expected)
      else {
        expect(Interval.isSubset(expected, actual), line).toBe(true)
        const floats = ['lower', 'upper'].map((end) => floatsBetween(actual[end], expected[end]))
        slack[name] = Math.max(slack[name] ?? 0, ...floats)
        expect(Math.max(...floats), line).toBeLessThanOrEqual(name === 'pown' ? 16 : 4)
      }
      count(name in tightest ? 'run: met exactly' : 'run: enclosed')
    }
  }
  console.log('ITF1788 cases', counts, 'most floats beyond the tightest bound', slack)
  expect(counts['run: met exactly']).toBeGreaterThan(500)
})
