import { bitLength } from './bits'
import { powerModulo, residue } from './residue'
import { floorRoot } from './root'

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n]

const splitTwos = (n: bigint): { readonly odd: bigint; readonly twos: number } => {
  const twos = bitLength(n & -n) - 1
  return { odd: n >> BigInt(twos), twos }
}

const jacobi = (top: bigint, bottom: bigint): number => {
  let [a, n, sign] = [residue(top, bottom), bottom, 1]
  while (a !== 0n) {
    const { odd, twos } = splitTwos(a)
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign
    a = n % odd
    n = odd
  }
  return n === 1n ? sign : 0
}

const passesStrongFermat = (n: bigint): boolean => {
  const { odd, twos } = splitTwos(n - 1n)
  let x = powerModulo(2n, odd, n)
  if (x === 1n) return true
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true
  return false
}

// Selfridge's parameters: P = 1, and D the first of 5, −7, 9, … with symbol −1. A square has no such D.
const passesStrongLucas = (n: bigint): boolean => {
  if (floorRoot(n, 2n) ** 2n === n) return false
  let d = 5n
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : 2n - d
  const q = (1n - d) / 4n
  const halve = (x: bigint): bigint => ((x & 1n ? x + n : x) >> 1n) % n
  const { odd, twos } = splitTwos(n + 1n)
  let [u, v, qPower] = [1n, 1n, q]
  const double = (): void => {
    u = (u * v) % n
    v = (v * v - 2n * qPower) % n
    qPower = (qPower * qPower) % n
  }
  for (const bit of odd.toString(2).slice(1)) {
    double()
    if (bit === '1') [u, v, qPower] = [halve(u + v), halve(d * u + v), (qPower * q) % n]
  }
  if (u === 0n) return true
  for (let i = 0; i < twos; i++, double()) if (v === 0n) return true
  return false
}

/**
 * The Baillie–PSW primality test, in O(bits) modular products. It is proved right below 2⁶⁴, and no
 * composite is known to pass it.
 *
 * @example
 * assert.strictEqual(Integer.isPrime(2n ** 127n - 1n), true)
 */
export const isPrime = (n: bigint): boolean => {
  if (n < 2n) return false
  for (const prime of SMALL_PRIMES) if (n % prime === 0n) return n === prime
  return n < 53n * 53n || (passesStrongFermat(n) && passesStrongLucas(n))
}
