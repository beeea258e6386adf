import { compare, exactly, inProcess } from '../compare.js'
import { integerRows } from '../inputs.js'
import { library, right } from '../library.js'
import { pari } from '../peers/pari.js'

const { Integer, Modular, Polynomial, Semiring } = library
const Z = Integer.EuclideanRing

const race = (R, p, inGp, target) =>
  compare({
    ours: inProcess(
      'ours',
      () => Polynomial.factor(R)(p),
      (result) => right(result).factors.flatMap(({ factor }) => Polynomial.coefficients(factor).toReversed()),
    ),
    peers: [
      [pari(`f = Polrev([${Polynomial.coefficients(p)}])`, `concat(apply(Vec, Vec(${inGp}[,1])))`), target],
    ],
    agree: exactly,
  })

const random = (R, count, degree) =>
  integerRows(count, degree + 1, 11).map((row) => Polynomial.fromCoefficients(R)(row.map(BigInt)))

export default {
  'four factors of degree 15': () =>
    race(Z, Semiring.product(Polynomial.getRing(Z))(random(Z, 4, 15)), 'factor(f)', 1 / 5),
  'degree 100 modulo 65537': () => {
    const F = right(Modular.getField(65537n))
    return race(F, random(F, 1, 100)[0], 'lift(factormod(f, 65537))')
  },
}
