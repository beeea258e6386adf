import { compare, exactly, inProcess } from '../compare.js'
import { integerRows } from '../inputs.js'
import { library, right } from '../library.js'
import { flint, flintMatrix } from '../peers/flint.js'
import { gpMatrix, pari } from '../peers/pari.js'

const { Integer, Matrix, Rational } = library

const mapRows = (rows, f) => rows.map((row) => row.map((x) => f(x)))

const ourSolve = (rows, column) => {
  const toRational = (n) => Rational.Field.fromInteger(BigInt(n))
  const a = right(Matrix.fromRows(mapRows(rows, toRational)))
  const b = column.flat().map(toRational)
  return inProcess(
    'ours',
    () => Matrix.solve(Rational.Field)(a, b),
    (x) => right(x).map(Rational.Show.show),
  )
}

const mathjsSolve = async (rows, column) => {
  const { all, create } = await import('mathjs')
  const math = create(all, { number: 'Fraction' })
  const [a, b] = [rows, column].map((input) => mapRows(input, math.fraction))
  return inProcess(
    'mathjs',
    () => math.lusolve(a, b),
    (x) => x.flat().map((entry) => entry.toFraction()),
  )
}

const system = (n) => [integerRows(n, n, 5), integerRows(n, 1, 6)]

export default {
  'rational solve, n = 50': async () => {
    const [a, b] = system(50)
    return compare({ ours: ourSolve(a, b), peers: [[await mathjsSolve(a, b), 300]], agree: exactly })
  },

  'rational solve, n = 200': () => {
    const [a, b] = system(200)
    return compare({
      ours: ourSolve(a, b),
      peers: [
        [pari(`a = ${gpMatrix(a)}; b = ${gpMatrix(b)}[, 1]`, 'matsolve(a, b)'), 8],
        [flint('solve', flintMatrix(a) + flintMatrix(b)), 1],
      ],
      agree: exactly,
    })
  },

  'integer determinant, n = 200': () => {
    const rows = integerRows(200, 200, 7)
    const a = right(Matrix.fromRows(mapRows(rows, BigInt)))
    return compare({
      ours: inProcess(
        'ours',
        () => Matrix.determinant(Integer.EuclideanRing)(a),
        (determinant) => [right(determinant)],
      ),
      peers: [
        [flint('determinant', flintMatrix(rows)), 1 / 1.5],
        [pari(`a = ${gpMatrix(rows)}`, '[matdet(a)]')],
      ],
      agree: exactly,
    })
  },
}
