import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Complex, Matrix, MatrixMarket, Rational } from 'lawful-algebra'

const Q = Rational.Field
const MAX_UNKNOWNS = 4096

export interface Failure {
  readonly message: string
}

/** The equations `a·x = b`, held exactly. */
export interface System {
  readonly title: string
  readonly a: Matrix.Matrix<Rational.Rational>
  readonly b: ReadonlyArray<Rational.Rational>
  readonly unknown: (index: number) => string
}

const range = (n: number): ReadonlyArray<number> => Array.from({ length: n }, (_, i) => i)

const checkSize = <A>(a: Matrix.Matrix<A>, unknowns: number): E.Either<Failure, Matrix.Matrix<A>> => {
  const shape = `The matrix is ${a.rows}×${a.columns}`
  if (a.rows !== a.columns) return E.left({ message: `${shape}; a system needs a square one.` })
  if (unknowns === 0) return E.left({ message: `${shape}, so there is nothing to solve.` })
  return unknowns <= MAX_UNKNOWNS
    ? E.right(a)
    : E.left({ message: `${shape}; this example takes up to ${MAX_UNKNOWNS} real unknowns.` })
}

const realSystem = (name: string, matrix: Matrix.Matrix<Rational.Rational>): E.Either<Failure, System> =>
  pipe(
    checkSize(matrix, matrix.rows),
    E.map((a) => ({
      title: `${name}, ${a.rows}×${a.columns}`,
      a,
      b: range(a.rows).map(() => Q.one),
      unknown: (i) => `x${i + 1}`,
    })),
  )

// Residues have no complex form, so each complex equation becomes two real ones.
const complexSystem = (
  name: string,
  matrix: Matrix.Matrix<Complex.Complex<Rational.Rational>>,
): E.Either<Failure, System> =>
  pipe(
    checkSize(matrix, 2 * matrix.rows),
    E.map((a) =>
      Matrix.toRows(a).flatMap((row) => [
        row.flatMap(({ re, im }) => [re, Q.equals(im, Q.zero) ? Q.zero : Q.neg(im)]),
        row.flatMap(({ re, im }) => [im, re]),
      ]),
    ),
    E.flatMap(Matrix.fromRows),
    E.map((a) => ({
      title: `${name}, complex, ${matrix.rows}×${matrix.columns}`,
      a,
      b: range(a.rows).map((i) => (i % 2 === 0 ? Q.one : Q.zero)),
      unknown: (i) => `${i % 2 === 0 ? 're' : 'im'} x${Math.floor(i / 2) + 1}`,
    })),
  )

/** The entries 1/(i + j + 1), against ones: the classic ill-conditioned system. */
export const hilbert = (n: number): E.Either<Failure, System> =>
  pipe(
    Matrix.fromRows(range(n).map((i) => range(n).map((j) => Q.inverse(Q.fromInteger(BigInt(i + j + 1)))))),
    E.flatMap((a) => realSystem('the Hilbert matrix', a)),
  )

/** The matrix of a Matrix Market file, against ones. */
export const systemOf =
  (name: string) =>
  (file: string | Uint8Array): E.Either<Failure, System> => {
    const real = MatrixMarket.parseDense(Q)(file)
    if (E.isRight(real)) return realSystem(name, real.right)
    // The only entries that rationals cannot hold are complex ones.
    if (real.left._tag !== 'NotRepresentable') return real
    return E.flatMap(MatrixMarket.parseDense(Complex.getField(Q))(file), (a) => complexSystem(name, a))
  }
