import assert from 'node:assert'
import { Float64, Matrix } from 'lawful-algebra'
import * as Parallel from 'lawful-algebra/parallel'
import { afterAll, expect, it } from 'vitest'
import { left, right } from '../either'
import { floats } from './inputs'
import { alive } from './spawn'

const F = Float64.Field
const a = floats(300, 300)
const square = (options) => Parallel.mul(F)(a, a, options)
const expected = Matrix.mul(F)(a, a)
const pool = right(await Parallel.open({ threads: 2 })())
afterAll(() => Parallel.close(pool)())

it.each([0, -1, 1.5, NaN, 257])('refuses %d threads', async (threads) => {
  expect(left(await Parallel.withPool({ threads })(square())())._tag).toBe('OutOfDomain')
})

it('cancels an operation before it starts, while it waits and while it runs', async () => {
  const [running, waiting] = [new AbortController(), new AbortController()]
  const results = Promise.all([
    square({ signal: AbortSignal.abort('before') })(pool)(),
    square({ signal: running.signal, onProgress: () => running.abort('running') })(pool)(),
    square({ signal: waiting.signal })(pool)(),
  ])
  const next = square()(pool)()
  waiting.abort('waiting')
  expect((await results).map(left)).toMatchObject(
    ['before', 'running', 'waiting'].map((reason) => ({ _tag: 'Cancelled', reason })),
  )
  assert.deepStrictEqual(await next, expected)
})

it('reports a helper that dies while the leader waits for it, and goes on', async () => {
  const solving = Parallel.solveMatrix(F)(a, a)(pool)()
  await [...alive].at(-1).terminate()
  expect(left(await solving)._tag).toBe('WorkerFailed')
  assert.deepStrictEqual(await square()(pool)(), expected)
})

it('cancels when the progress callback throws', async () => {
  const onProgress = () => assert.fail('stop')
  expect(left(await square({ onProgress })(pool)())).toMatchObject({
    _tag: 'Cancelled',
    reason: { message: 'stop' },
  })
})

it('ends running, waiting and later operations when it closes', async () => {
  const pending = [square()(pool)(), square()(pool)()]
  await Promise.resolve()
  await Parallel.close(pool)()
  for (const result of [...pending, square()(pool)()]) expect(left(await result)._tag).toBe('PoolClosed')
  expect(alive.size).toBe(0)
})

it('closes a lent pool when its user throws', async () => {
  let lent
  const use = (given) => () => {
    lent = given
    return Parallel.mul({ ...F, mul: () => assert.fail('mine') })(a, a)(given)()
  }
  await expect(Parallel.withPool()(use)()).rejects.toThrow('mine')
  expect(left(await square()(lent)())._tag).toBe('PoolClosed')
})
