// The one place where a built-in dictionary is matched with its kernels.
import * as E from '#fp/Either'
import { builtinOf } from '../algebra/builtin'
import type { Semiring } from '../algebra/Semiring'
import { MAX_WORD_MODULUS } from '../kernel/modular'
import type { Complex } from '../number/cartesian'
import * as Float64 from '../number/Float64'
import type { Rational } from '../number/fraction'
import type { Matrix } from './dense/storage'
import type { Echelon } from './elimination/echelon'
import type { Factors } from './elimination/factors'
import type { DeterminantError, InversionError } from './errors'
import { integerCharacteristic, rationalCharacteristic } from './exact/characteristic'
import { integerDeterminant, rationalDeterminant } from './exact/determinant'
import { integerPivots, integerRank, rationalEchelon } from './exact/echelon'
import { clearRows } from './exact/fractions'
import { multiplyIntegers, multiplyRationals } from './exact/product'
import {
  characteristicOfResidues,
  determinantOfResidues,
  echelonOfResidues,
  multiplyResidues,
  pivotsOfResidues,
  solveResidues,
} from './exact/residues'
import { solveRationals } from './exact/solve'
import { determinantOfComplex, multiplyComplex, solveComplex } from './numerical/complexFloats'
import {
  determinantOfFloats,
  factorFloats,
  invertFloats,
  multiplyFloats,
  solveFloats,
  substituteFloats,
} from './numerical/floats'
import type { Inexact } from './numerical/radix'

/** Faster ways to the results of the generic algorithms, for shapes that are already checked. */
export interface Tuned<A> {
  readonly multiply?: (a: Matrix<A>, b: Matrix<A>) => Matrix<A>
  readonly solve?: (a: Matrix<A>, b: Matrix<A>) => E.Either<InversionError, Matrix<A>>
  readonly invert?: (a: Matrix<A>) => E.Either<InversionError, Matrix<A>>
  readonly determinant?: (a: Matrix<A>) => E.Either<DeterminantError, A>
  readonly rank?: (a: Matrix<A>) => number
  readonly pivots?: (a: Matrix<A>) => ReadonlyArray<number>
  readonly echelon?: (a: Matrix<A>) => Echelon<A>
  /** The coefficients of det(x·I − A), lowest first. */
  readonly characteristic?: (a: Matrix<A>) => A[]
  /** Elimination with the largest pivots. */
  readonly factor?: (a: Matrix<A>) => Factors<A>
  /** A⁻¹·B from factors without column exchanges. */
  readonly substitute?: (factors: Factors<A>, b: Matrix<A>) => Matrix<A>
}

// Below this many rows, exact types gain less from a kernel than it costs to convert their entries.
const EXACT_KERNEL_ROWS = 5

const none: Tuned<never> = {}

const floats: Tuned<number> = {
  multiply: multiplyFloats,
  solve: solveFloats,
  invert: invertFloats,
  determinant: determinantOfFloats,
  factor: factorFloats,
  substitute: substituteFloats,
}

// Complex floats have to be unboxed, and up to the second size a determinant may be worked without division.
const COMPLEX_KERNEL_ROWS = 8
const COMPLEX_DETERMINANT_ROWS = 32

const complexFloats = (C: Inexact<Complex<number>>, size: number): Tuned<Complex<number>> => ({
  multiply: (a, b) => multiplyComplex(C, a, b),
  solve: (a, b) => solveComplex(C, a, b),
  ...(size > COMPLEX_DETERMINANT_ROWS && { determinant: (a) => determinantOfComplex(C, a) }),
})

const integers: Tuned<bigint> = {
  multiply: multiplyIntegers,
  determinant: (a) => E.right(integerDeterminant(a)),
  rank: integerRank,
  characteristic: integerCharacteristic,
}

const rationals: Tuned<Rational> = {
  multiply: multiplyRationals,
  solve: solveRationals,
  determinant: (a) => E.right(rationalDeterminant(a)),
  rank: (a) => integerRank(clearRows(a).integers),
  pivots: (a) => integerPivots(clearRows(a).integers),
  echelon: rationalEchelon,
  characteristic: rationalCharacteristic,
}

const residues = (modulus: number, prime: boolean): Tuned<bigint> => ({
  multiply: (a, b) => multiplyResidues(modulus, a, b),
  ...(prime && {
    solve: (a, b) => solveResidues(modulus, a, b),
    determinant: (a) => E.right(determinantOfResidues(modulus, a)),
    pivots: (a) => pivotsOfResidues(modulus, a),
    echelon: (a) => echelonOfResidues(modulus, a),
    characteristic: (a) => characteristicOfResidues(modulus, a),
  }),
})

const select = (R: object, size: number): unknown => {
  const builtin = builtinOf(R)
  if (builtin?.kind === 'Float64') return floats
  if (size < EXACT_KERNEL_ROWS) return none
  switch (builtin?.kind) {
    case 'Complex':
      return builtin.base?.kind === 'Float64' && size >= COMPLEX_KERNEL_ROWS
        ? complexFloats(R as Inexact<Complex<number>>, size)
        : none
    case 'Integer':
      return integers
    case 'Rational':
      return rationals
    case 'Modular':
      return builtin.modulus <= MAX_WORD_MODULUS ? residues(Number(builtin.modulus), builtin.prime) : none
    default:
      return none
  }
}

/** The tuned paths of a dictionary, for work whose inner dimension is `size`. */
export const tunedFor = <A>(R: Semiring<A>, size: number): Tuned<A> =>
  // Floats are told by identity first, which stays quick however many other dictionaries have passed.
  ((R as unknown) === Float64.Field ? floats : select(R, size)) as Tuned<A>
