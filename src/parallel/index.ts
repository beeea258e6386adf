export type { Options } from './crew'
export type { Cancelled, PoolClosed, PoolError, WorkerFailed } from './errors'
export { determinant, mul, solve, solveMatrix } from './operations'
export { close, open, type Pool, type PoolOptions, withPool } from './pool'
