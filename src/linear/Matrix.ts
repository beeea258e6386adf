/**
 * Immutable dense matrices over any number type. The dictionary that a function takes first chooses
 * the arithmetic, and with it the algorithm.
 *
 * @module
 */
export type { Matrix } from './dense/storage'

export {
  fromBlocks,
  fromColumns,
  fromDiagonal,
  fromRowMajor,
  fromRows,
  identity,
  makeBy,
  zeros,
} from './dense/construction'

export { isClose, getEq } from './dense/comparison'
export { getModule, getRing, getVectorSpace } from './dense/instances'
export { format, getShow } from './dense/printing'

export {
  column,
  diagonal,
  get,
  isSquare,
  row,
  select,
  set,
  setBlock,
  slice,
  toColumns,
  toRows,
  vectorize,
} from './dense/access'
export {
  add,
  conjugateTranspose,
  kronecker,
  map,
  mapWithIndex,
  neg,
  scale,
  scaleRight,
  sub,
  trace,
  transpose,
  zipWith,
} from './dense/entrywise'
export { mul, mulVector } from './dense/product'
export { div, inverse, pow, solve, solveMatrix } from './dense/solving'
export { adjugate, cofactor, determinant, minor } from './dense/determinants'

export type { Echelon } from './elimination/echelon'
export { characteristicPolynomial } from './structure/characteristic'
export { reducedEchelonForm } from './structure/echelon'
export { type HermiteForm, hermiteForm } from './structure/hermite'
export { invariantFactors, type SmithForm, smithForm } from './structure/smith'
export { columnSpace, nullSpace, rank } from './structure/spaces'
export { conditionNumber } from './structure/condition'
export { generalSolution, type Solutions } from './structure/generalSolution'
export { leastSquares, pseudoInverse } from './structure/leastSquares'
export { eigenvalues } from './spectrum/eigenvalues'
