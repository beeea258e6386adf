import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { type Field, Float64, Matrix, Modular, Rational } from 'lawful-algebra'
import type { Failure, System } from './systems'

const Q = Rational.Field
const PRIME = 1_000_003n
const SHOWN = 12
// Past these numbers of unknowns, the wait is too long for an example.
const MAX_EXACT = 500
const MAX_MODULAR = 2000

type Solution<A> = E.Either<Failure, ReadonlyArray<A>>

// One algorithm; the dictionary chooses the arithmetic.
const solveIn = <A>(
  F: Field.Field<A>,
  convert: (x: Rational.Rational) => A,
  { a, b }: System,
  limit = Infinity,
): Solution<A> =>
  a.rows > limit
    ? E.left({ message: `Skipped: this example stops at ${limit} real unknowns.` })
    : Matrix.solve(F)(Matrix.map(convert)(a), b.map(convert))

const residue = (Fp: Field.Field<bigint>, x: Rational.Rational): bigint =>
  x.numerator === 0n ? Fp.zero : Fp.div(Fp.fromInteger(x.numerator), Fp.fromInteger(x.denominator))

const showExact = (x: Rational.Rational): string => {
  const text = Rational.Show.show(x)
  if (text.length <= 30) return text
  const exponent = Math.floor(Rational.Field.log2Abs(x) * Math.log10(2))
  const power = Rational.fromInteger(10n ** BigInt(Math.abs(exponent)))
  // A float cannot hold every size, so it gives only the leading digits of an extreme one.
  const near =
    Math.abs(exponent) < 300
      ? Rational.toNumber(x)
      : `${Rational.toNumber((exponent < 0 ? Rational.Field.mul : Rational.Field.div)(x, power))}e${exponent}`
  return `≈ ${near} (${text.replace(/\D/g, '').length} digits)`
}

const column = <A>(title: string, show: (a: A) => string, x: Solution<A>): string[][] =>
  E.isLeft(x) ? [] : [[title, ...x.right.slice(0, SHOWN).map(show)]]

const table = ({ b, unknown }: System, solutions: string[][]): string[] => {
  if (solutions.length === 0) return []
  const labels = ['', ...b.slice(0, SHOWN).map((_, i) => unknown(i))]
  const columns = [labels, ...solutions].map((cells) => {
    const width = Math.max(...cells.map((cell) => cell.length))
    return cells.map((cell) => cell.padStart(width))
  })
  const rows = labels.map((_, i) => columns.map((cells) => cells[i]).join('   '))
  return [...rows, ...(b.length > SHOWN ? [`… and ${b.length - SHOWN} more`] : []), '']
}

const floatVerdict = (floats: ReadonlyArray<number>, exact: ReadonlyArray<Rational.Rational>): string => {
  const nearest = exact.map(Rational.toNumber)
  const error =
    Math.max(...nearest.map((x, i) => Math.abs(x - floats[i]))) / Math.max(...nearest.map(Math.abs))
  if (error === 0) return 'Right to the last digit.'
  const digits = Math.min(16, Math.max(0, Math.floor(-Math.log10(error))))
  return `Relative error ${error.toExponential(1)}: about ${digits} of 16 digits are right.`
}

const modularVerdict = (
  Fp: Field.Field<bigint>,
  residues: ReadonlyArray<bigint>,
  exact: ReadonlyArray<Rational.Rational>,
): string =>
  exact.every((x, i) => residue(Fp, x) === residues[i])
    ? 'Equal to the rational solution, reduced modulo the prime.'
    : 'Differs from the rational solution.'

/** Solves a system in three arithmetics, and describes how the answers differ. */
export const compareSolutions = (system: System): E.Either<Failure, string> =>
  pipe(
    Modular.getField(PRIME),
    E.map((Fp) => {
      const floats = solveIn(Float64.Field, Rational.toNumber, system)
      const exact = solveIn(Q, (x) => x, system, MAX_EXACT)
      const residues = solveIn(Fp, (x) => residue(Fp, x), system, MAX_MODULAR)
      const verdict = <A>(
        x: Solution<A>,
        judge: (x: ReadonlyArray<A>, exact: ReadonlyArray<Rational.Rational>) => string,
      ): string => {
        if (E.isLeft(x)) return x.left.message
        return E.isRight(exact)
          ? judge(x.right, exact.right)
          : 'Solved; no rational solution to compare with.'
      }
      return [
        `A·x = (1, …, 1), where A is ${system.title}`,
        '',
        ...table(system, [
          ...column('floats', Float64.Show.show, floats),
          ...column('rationals', showExact, exact),
          ...column(`modulo ${PRIME}`, String, residues),
        ]),
        `Floats:     ${verdict(floats, floatVerdict)}`,
        `Rationals:  ${verdict(exact, () => 'Exact.')}`,
        `Residues:   ${verdict(residues, (x, y) => modularVerdict(Fp, x, y))}`,
      ].join('\n')
    }),
  )
