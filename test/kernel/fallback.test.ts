import assert from 'node:assert'
import { afterEach, it, vi } from 'vitest'
import { right } from '../either'
import { randomIntegers } from '../linear/matrices'

const freshResults = async () => {
  vi.resetModules()
  const { Float64, Integer, Matrix, Modular, Rational } = await import('lawful-algebra')
  const whole = randomIntegers(45, 45, 1e6)
  const over = (F) => Matrix.map((x) => F.fromInteger(BigInt(x)))(whole)
  const [F, P] = [Float64.Field, right(Modular.getField(2147483647n))]
  const sevenths = Matrix.map((x) => x / 7)
  const wide = sevenths(randomIntegers(9, 531, 1e6))
  return [
    Matrix.mul(F)(wide, Matrix.transpose(wide)),
    Matrix.inverse(F)(sevenths(whole)),
    Matrix.solve(F)(sevenths(whole), Matrix.diagonal(whole)),
    Matrix.inverse(P)(over(P)),
    Matrix.determinant(Integer.EuclideanRing)(over(Integer.EuclideanRing)),
    Matrix.solve(Rational.Field)(over(Rational.Field), Matrix.diagonal(over(Rational.Field))),
  ].map(right)
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

it('gives the same bits with WebAssembly and without it', async () => {
  const { Instance } = WebAssembly
  let instances = 0
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (...parts) {
    const instance = new Instance(...parts)
    instances++
    return instance
  })
  const withSimd = await freshResults()
  assert.strictEqual(instances, 1)
  vi.stubGlobal('WebAssembly', undefined)
  assert.deepStrictEqual(await freshResults(), withSimd)
})
