import type { Either } from '#fp/Either'
import { Float64, Integer, Matrix, Quaternion, Rational } from 'lawful-algebra'

const H = Quaternion.getDivisionRing(Rational.Field)
const Blocks = Matrix.getRing(Rational.Field)(2)
declare const floats: Matrix.Matrix<number>

Matrix.solve(H)
Matrix.solve(Blocks)
Matrix.determinant(Integer.EuclideanRing)
Matrix.determinant(Float64.Field)(floats) satisfies Either<{ readonly message: string }, number>

// @ts-expect-error Quaternions do not commute.
Matrix.determinant(H)
// @ts-expect-error Nor do blocks.
Matrix.determinant(Blocks)
// @ts-expect-error Integers cannot divide.
Matrix.solve(Integer.EuclideanRing)
// @ts-expect-error Nor can their blocks.
Matrix.inverse(Matrix.getRing(Integer.EuclideanRing)(2))
// @ts-expect-error The entries must be of the dictionary's type.
Matrix.inverse(Rational.Field)(floats)
// @ts-expect-error A matrix cannot be forged.
Matrix.transpose({ rows: 1, columns: 1 })
