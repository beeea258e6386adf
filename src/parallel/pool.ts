import { availableParallelism } from 'node:os'
import * as E from '#fp/Either'
import type { TaskEither } from '#fp/TaskEither'
import { type OutOfDomain, outOfDomain } from '../algebra/errors'
import { createCrew, type Crew } from './crew'

// To the compiler a symbol that users cannot name; at run time a string, the same in both builds.
const crew: unique symbol = '~crew' as never

const MAX_THREADS = 256

/** Worker threads. Operations on one pool run one after another, each on all of its threads. */
export interface Pool {
  readonly threads: number
  readonly [crew]: Crew
}

/** How to make a pool. */
export interface PoolOptions {
  /** From 1 to 256. By default, one for each core. */
  readonly threads?: number
}

/** The threads and queue of a pool. */
export const crewOf = (pool: Pool): Crew => pool[crew]

/** Opens a pool that outlives one bracket, as in a server. Its threads start when first needed. */
export const open =
  ({ threads = Math.min(availableParallelism(), MAX_THREADS) }: PoolOptions = {}): TaskEither<
    OutOfDomain,
    Pool
  > =>
  async () =>
    Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS
      ? E.right({ threads, [crew]: createCrew() })
      : E.left(outOfDomain('A pool', `a whole number of threads from 1 to ${MAX_THREADS}`))

/** Stops the threads. Operations that are running, waiting or still to come give `PoolClosed`. */
export const close =
  (pool: Pool): TaskEither<never, void> =>
  async () =>
    E.right(await crewOf(pool).close())

/**
 * Lends a pool, and closes it however `use` ends.
 *
 * @example
 * const a = Matrix.fromRows([[1, 2], [3, 4]]).right
 * const squared = await Parallel.withPool({ threads: 2 })(Parallel.mul(Float64.Field)(a, a))()
 * assert.deepStrictEqual(squared, Matrix.mul(Float64.Field)(a, a))
 */
export const withPool =
  (options: PoolOptions = {}) =>
  <L, A>(use: (pool: Pool) => TaskEither<L, A>): TaskEither<L | OutOfDomain, A> =>
  async () => {
    const pool = await open(options)()
    if (E.isLeft(pool)) return pool
    try {
      return await use(pool.right)()
    } finally {
      await close(pool.right)()
    }
  }
