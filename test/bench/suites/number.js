import Fraction from 'fraction.js'
import { compare, exactly, inProcess } from '../compare.js'
import { library } from '../library.js'

const { Rational, Semiring } = library

export default {
  'sum of 1/k to 3000': () => {
    const F = Rational.Field
    const ks = Array.from({ length: 3000 }, (_, i) => BigInt(i + 1))
    const terms = ks.map((k) => F.inverse(F.fromInteger(k)))
    const fractions = ks.map((k) => new Fraction(1n, k))
    const peer = inProcess(
      'fraction.js',
      () => fractions.reduce((sum, term) => sum.add(term)),
      (sum) => [sum.toFraction()],
    )
    return compare({
      ours: inProcess(
        'ours',
        () => Semiring.sum(F)(terms),
        (sum) => [Rational.Show.show(sum)],
      ),
      peers: [[peer, 100]],
      agree: exactly,
    })
  },
}
