import { expect, it } from 'vitest'
import { bitLength, log2Abs } from '../../src/number/bits'
import { gcd, reduceUntil } from '../../src/number/gcd'
import { holds, integer, natural } from './arbitraries'

const euclid = (m, a, bound) => {
  let [remainder, cofactor, previous] = [a, 1n, 0n]
  while (remainder > bound) {
    const quotient = m / remainder
    ;[m, remainder] = [remainder, m % remainder]
    ;[previous, cofactor] = [cofactor, previous - quotient * cofactor]
  }
  return { divisor: m < 0n ? -m : m, remainder, cofactor }
}

const agrees = (m, a, bound) => {
  const { remainder, cofactor } = euclid(m, a, bound)
  expect(reduceUntil(m, a, bound)).toEqual({ remainder, cofactor })
}

const fromQuotients = (quotients) => quotients.reduce(([a, b], k) => [k * a + b, a], [1n, 0n])

it('measures integers', () => {
  holds(integer(2000), (n) => bitLength(n) === (n === 0n ? 0 : n.toString(2).replace('-', '').length))
  for (const bits of [31, 32, 52, 53, 54, 1024]) expect(bitLength(2n ** BigInt(bits) - 1n)).toBe(bits)
  expect([0n, -8n, 2n ** 5000n].map(log2Abs)).toEqual([-Infinity, 3, 5000])
})

it('finds the gcd that Euclid finds', () => {
  holds(natural(700), natural(700), natural(300), (a, b, c) => {
    expect(gcd(-a * c, b * c)).toBe(euclid(a * c, b * c, 0n).divisor)
  })
  expect([gcd(0n, 0n), gcd(0n, -(2n ** 80n))]).toEqual([0n, 2n ** 80n])
})

it('finds gcd(3^m − 1, 3^n − 1) = 3^gcd(m, n) − 1, and a factor hidden in long operands', () => {
  expect(gcd(3n ** 30030n - 1n, 3n ** 17017n - 1n)).toBe(3n ** 1001n - 1n)
  expect(gcd(3n ** 40000n * 11n ** 900n, 7n ** 23000n * 11n ** 800n)).toBe(11n ** 800n)
})

it('stops at the first remainder within a bound', () => {
  holds(natural(900), natural(900), natural(600), (a, gap, bound) => agrees(a + gap + 1n, a, bound))
  agrees(3n ** 6000n, 7n ** 3300n, 2n ** 4700n)
})

it('follows runs of the least quotients, and huge ones among them', () => {
  for (const large of [1n, 2n ** 23n, 2n ** 47n, 2n ** 300n]) {
    const [m, a] = fromQuotients(Array.from({ length: 4000 }, (_, n) => (n % 97 === 0 ? large + 1n : 1n)))
    agrees(m, a, 1n)
  }
})
