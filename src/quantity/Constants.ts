/**
 * The defining constants of SI, those that follow from them exactly, and measured ones from CODATA 2022.
 * Each is exact data; `value`, `uncertainty` and `range` bring it into a number type.
 *
 * @module
 */
export type { Constant } from './constants/constant'
export { range, uncertainty, value } from './constants/constant'
export * from './constants/codata'
