import * as O from 'fp-ts/lib/Option.js'
import { Modular } from 'lawful-algebra'
import { expect, it } from 'vitest'
import { left, right } from '../either'
import { holds, integer } from './arbitraries'

it('squares −1 modulo 2147483647 without losing bits', () => {
  expect(right(Modular.getField(2147483647n)).mul(2147483646n, 2147483646n)).toBe(1n)
})

it('takes any integer, and gives residues', () => {
  const F = right(Modular.getField(101n))
  holds(integer(80), integer(80), (a, b) => {
    const results = [F.add(a, b), F.sub(a, b), F.mul(a, b), F.neg(a), F.unitPart(a)]
    expect(results.every((x) => x >= 0n && x < 101n)).toBe(true)
    if (b % 101n !== 0n) expect(F.equals(F.div(a, b) * b, a)).toBe(true)
  })
  expect(() => F.div(1n, -202n)).toThrow(RangeError)
  expect(F.tryInverse(101n)).toEqual(O.none)
})

it('inverts just the units of a ring', () => {
  const R = right(Modular.getRing(12n))
  expect([...Array(12).keys()].filter((a) => O.isSome(R.tryInverse(BigInt(a))))).toEqual([1, 5, 7, 11])
  expect(right(Modular.getRing(1n)).one).toBe(0n)
})

it('refuses a modulus that does not fit', () => {
  for (const modulus of [561n, 1n, 0n, -7n])
    expect(left(Modular.getField(modulus))).toMatchObject({ _tag: 'NotPrime', modulus })
  expect(left(Modular.getField(2n ** 8192n + 1n))._tag).toBe('LimitExceeded')
  expect(left(Modular.getRing(0n))._tag).toBe('OutOfDomain')
  expect(left(Modular.parse(-1n)('1'))._tag).toBe('OutOfDomain')
})

it('reads text as the fraction that it spells', () => {
  expect(['-1', '2.5', '1/3'].map((text) => right(Modular.parse(7n)(text)))).toEqual([6n, 6n, 5n])
  const F = right(Modular.getField(2n))
  expect(right(F.fromDecimal('1.0'))).toBe(1n)
  expect(left(F.fromDecimal('0.5'))._tag).toBe('NotRepresentable')
  expect(Modular.getShow(7n).show(-1n)).toBe('6')
})
