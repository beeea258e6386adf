import { Circle, Codec, Complex2 } from 'lawful-algebra'
import { Arbitrary } from 'lawful-algebra/laws'
import { expect, it } from 'vitest'
import { right } from '../either'
import { map, matrix, z } from '../moebius/values'
import { decoded, describeCodec, refused } from './harness'

describeCodec('complex2', Codec.Complex2, {
  value: Complex2.make(z(1, -0), z(0.5, 2)),
  arbitrary: Arbitrary.complex2,
})
describeCodec('complex2x2', Codec.Complex2x2, {
  value: matrix(1, z(0, 2), 0.1, Infinity),
  arbitrary: Arbitrary.complex2x2,
})
describeCodec('riemannSphere', Codec.RiemannSphere, { value: z(1, 2), arbitrary: Arbitrary.riemannSphere })
describeCodec('moebius', Codec.Moebius, { value: map(1, z(0, -0.5), 0, 1), arbitrary: Arbitrary.moebius })
describeCodec('circle', Codec.Circle, { value: right(Circle.make(z(1, 2), 3)), arbitrary: Arbitrary.circle })

it('reduces what is valid, and refuses the rest', () => {
  const json = (...parts) => Object.fromEntries(parts.map((re, i) => ['abcd'[i], { re: `${re}`, im: '0' }]))
  const tag = (codec, input) => refused(codec, input)[0].error._tag
  expect(decoded(Codec.Moebius, json(-2, -4, 0, -2))).toEqual(map(1, 2, 0, 1))
  expect(tag(Codec.Moebius, json(1, 2, 2, 4))).toBe('NotInvertible')
  expect(tag(Codec.Moebius, json('9'.repeat(20_000), 0, 0, 1))).toBe('LimitExceeded')
  expect(tag(Codec.Circle, { a: '1', b: { re: '0', im: '0' }, d: '0' })).toBe('NotACircle')
  expect(tag(Codec.RiemannSphere, { re: 'NaN', im: 0 })).toBe('NotFinite')
})
