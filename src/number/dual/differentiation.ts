import * as E from '#fp/Either'
import type { Field } from '../../algebra/Field'
import { type DualField, getField } from './field'
import { type Dual, make, variable } from './model'

type List<A> = ReadonlyArray<A>

/** A function from `X` to `Y` that takes its dictionary first, here that of the dual numbers. */
type Generic<A, D, X, Y> = (dictionary: DualField<A, D>) => (x: X) => Y

const along = <A>(F: Field<A>, point: List<A>, axis: number): List<Dual<A>> =>
  point.map((x, i) => make(x, i === axis ? F.one : F.zero))

const slopeOf = <A>(y: Dual<A>): A => y.derivative

// One run for each axis. With no axis, one run still shows how many results there are, or a failure.
const runs = <A, Y>(F: Field<A>, point: List<A>, f: (x: List<Dual<A>>) => Y): List<Y> =>
  Array.from({ length: Math.max(point.length, 1) }, (_, axis) => f(along(F, point, axis)))

const toRows = <A>(point: List<A>, columns: List<List<Dual<A>>>): List<List<A>> => {
  if (columns.some((column) => column.length !== columns[0].length))
    throw new RangeError('A function must give the same number of results along every axis.')
  return columns[0].map((_, i) => point.map((_, j) => columns[j][i].derivative))
}

/**
 * The derivative of a generic function, in one run of it. The result is generic too, so it nests.
 *
 * @example
 * const cube = (F) => (x) => F.mul(x, F.mul(x, x))
 * assert.strictEqual(Dual.derivative(Float64.Field)(cube)(5), 75)
 * assert.strictEqual(Dual.derivative(Float64.Field)((D) => Dual.derivative(D)(cube))(5), 30)
 */
export const derivative =
  <A, D = unknown>(F: Field<A> & D) =>
  (f: Generic<A, D, Dual<A>, Dual<A>>): ((x: A) => A) => {
    const run = f(getField<A, D>(F))
    return (x) => run(variable<A>(F)(x)).derivative
  }

/**
 * The partial derivatives of a generic function of n variables, in n runs of it.
 *
 * @example
 * const ratio = (F) => ([x, y]) => F.div(x, y)
 * assert.deepStrictEqual(Dual.gradient(Float64.Field)(ratio)([3, 2]), [0.5, -0.75])
 */
export const gradient =
  <A, D = unknown>(F: Field<A> & D) =>
  (f: Generic<A, D, List<Dual<A>>, Dual<A>>): ((point: List<A>) => List<A>) => {
    const run = f(getField<A, D>(F))
    return (point) => point.map((_, axis) => run(along<A>(F, point, axis)).derivative)
  }

/**
 * The rows of the Jacobian matrix, in n runs for n variables: row i is the gradient of result i.
 *
 * @example
 * const f = (F) => ([x, y]) => [F.mul(x, y), F.add(x, y)]
 * assert.deepStrictEqual(Dual.jacobian(Float64.Field)(f)([3, 2]), [[2, 3], [1, 1]])
 */
export const jacobian =
  <A, D = unknown>(F: Field<A> & D) =>
  (f: Generic<A, D, List<Dual<A>>, List<Dual<A>>>): ((point: List<A>) => List<List<A>>) => {
    const run = f(getField<A, D>(F))
    return (point) => toRows(point, runs<A, List<Dual<A>>>(F, point, run))
  }

/** `derivative` of a function that can fail. */
export const tryDerivative =
  <A, D = unknown>(F: Field<A> & D) =>
  <Failure>(f: Generic<A, D, Dual<A>, E.Either<Failure, Dual<A>>>): ((x: A) => E.Either<Failure, A>) => {
    const run = f(getField<A, D>(F))
    return (x) => E.map(slopeOf<A>)(run(variable<A>(F)(x)))
  }

/** `jacobian` of a function that can fail, such as a matrix solve. */
export const tryJacobian =
  <A, D = unknown>(F: Field<A> & D) =>
  <Failure>(
    f: Generic<A, D, List<Dual<A>>, E.Either<Failure, List<Dual<A>>>>,
  ): ((point: List<A>) => E.Either<Failure, List<List<A>>>) => {
    const run = f(getField<A, D>(F))
    return (point) =>
      E.map((columns: List<List<Dual<A>>>) => toRows(point, columns))(
        E.sequenceArray(runs(F as Field<A>, point, run)),
      )
  }

/** `gradient` of a function that can fail. */
export const tryGradient =
  <A, D = unknown>(F: Field<A> & D) =>
  <Failure>(
    f: Generic<A, D, List<Dual<A>>, E.Either<Failure, Dual<A>>>,
  ): ((point: List<A>) => E.Either<Failure, List<A>>) => {
    const run = f(getField<A, D>(F))
    return (point) =>
      E.map((results: List<Dual<A>>) => point.map((_, axis) => results[axis].derivative))(
        E.sequenceArray(runs(F as Field<A>, point, run)),
      )
  }
