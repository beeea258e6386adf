import { compare, exactly, inProcess } from '../compare.js'
import { floatRows, integerRows } from '../inputs.js'
import { library, right } from '../library.js'
import { flint } from '../peers/flint.js'
import { pari } from '../peers/pari.js'

const { Integer, Polynomial } = library
const Z = Integer.EuclideanRing
const of = (coefficients) => Polynomial.fromCoefficients(Z)(coefficients)

const fiftyBits = (terms, seed) =>
  floatRows(terms, 2, seed).map(([high, low]) =>
    BigInt(Math.trunc(high * 2 ** 25) * 2 ** 25 + Math.trunc(low * 2 ** 25)),
  )
const twoDigits = (terms, seed) => integerRows(1, terms, seed)[0].map(BigInt)

const schoolbook = (a, b) => {
  const product = new Array(a.length + b.length - 1).fill(0n)
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j]
  return product
}

const ourProduct = (name, a, b, answer = Polynomial.coefficients) => {
  const [p, q] = [of(a), of(b)]
  return inProcess(name, () => Polynomial.mul(Z)(p, q), answer)
}

// Products of different sizes have no answer in common, so each is checked at x = 1.
const checkedProduct = (name, terms) => {
  const [a, b] = [fiftyBits(terms, 1), fiftyBits(terms, 2)]
  const atOne = Polynomial.evaluate(Z)(1n)
  return ourProduct(name, a, b, (product) => [atOne(product) - atOne(of(a)) * atOne(of(b))])
}

const gcdOfDegree500 = (coefficients) => () => {
  const [a, b] = [4, 5].map((seed) => schoolbook(coefficients(251, 3), coefficients(251, seed)))
  const [p, q] = [of(a), of(b)]
  return compare({
    ours: inProcess('ours', () => right(Polynomial.gcd(Z)(p, q)), Polynomial.coefficients),
    peers: [
      [
        pari(
          `a = Polrev([${a}]); b = Polrev([${b}]); up = (g) -> g * sign(pollead(g))`,
          'Vecrev(up(gcd(a, b)))',
        ),
        1 / 5,
      ],
    ],
    agree: exactly,
  })
}

export default {
  'integer product, 10,000 terms of 50 bits': () => {
    const [a, b] = [fiftyBits(10_000, 1), fiftyBits(10_000, 2)]
    return compare({
      ours: ourProduct('ours', a, b),
      peers: [
        [
          inProcess(
            'schoolbook',
            () => schoolbook(a, b),
            (product) => product,
          ),
          100,
        ],
        [flint('polynomial-product', [a, b].map((p) => `${p.length}  ${p.join(' ')}\n`).join('')), 1 / 4],
      ],
      agree: exactly,
    })
  },

  'integer product, 100,000 terms against 10,000': () =>
    compare({
      ours: checkedProduct('ours', 100_000),
      peers: [[checkedProduct('a tenth', 10_000), 1 / 20]],
      agree: (xs, ys) => xs[0] === 0n && ys[0] === 0n,
    }),

  'integer gcd, degree 500, factors with two digits': gcdOfDegree500(twoDigits),

  'integer gcd, degree 500, factors with 50 bits': gcdOfDegree500(fiftyBits),
}
