/**
 * io-ts codecs between the library's values and plain JSON. Each one is also a Standard Schema.
 *
 * @module
 */
export { type Codec, type Issue, issues, refine, standard, type StandardSchema } from './schema'
export { Float64, type FloatJson } from './float'
export { BigFloat, Integer, modular, Rational } from './exact'
export { Ball, complex, dual, Interval, quaternion } from './compound'
export { cholesky, matrix, type MatrixJson, vector } from './matrices'
export { sparseMatrix, sparseVector, type SparseVectorJson } from './sparse'
export { polynomial, type PolynomialJson, quotient, tabulated } from './polynomials'
export {
  multiPolynomial,
  type MultiPolynomialJson,
  rationalFunction,
  type RationalFunctionJson,
} from './multivariate'
export { ComplexRoot, RealRoot } from './roots'
export { Dimension, unit, type UnitOptions } from './unit'
export { converter, type StepJson } from './converter'
export {
  quantity,
  type QuantityJson,
  type QuantityOptions,
  quantityRange,
  type QuantityRangeJson,
} from './quantity'
export {
  Coordinate,
  type CoordinateJson,
  type DegreesJson,
  GeoDistance,
  type GeoDistanceJson,
  Latitude,
  Longitude,
} from './geo'
export {
  metric,
  type MetricJson,
  Statistic,
  type StatisticJson,
  summary,
  type SummaryJson,
  window,
  type WindowJson,
  type WindowOptions,
} from './measurement'
export { Circle, Complex2, Complex2x2, Moebius, RiemannSphere } from './moebius'
export { Mesh, type MeshJson, Surface, type SurfaceJson } from './surface'
