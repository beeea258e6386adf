import { convert } from 'convert'
import Qty from 'js-quantities'
import * as math from 'mathjs'
import { compare, inProcess, within } from '../compare.js'
import { library, right } from '../library.js'

const { Converter, Float64, Quantity, Unit } = library
const F = Float64.Field
const COUNT = 1000

// Half are short decimals, as people type them, and half use every bit, as computed values do.
const values = Float64Array.from({ length: COUNT }, (_, i) =>
  i % 2 === 0 ? (i + 1) / 10 : 100 * Math.sin(i),
)

const conversion = (from, to, peerLoop) => () => {
  const f = right(Converter.apply(F)(right(Unit.converter(right(Unit.parse(from)), right(Unit.parse(to))))))
  const ours = (out) => {
    for (let i = 0; i < COUNT; i++) out[i] = f(values[i])
  }
  const contender = (name, loop) => {
    const out = new Float64Array(COUNT)
    return inProcess(name, () => (loop(out), out), Array.from)
  }
  return compare({
    ours: contender('ours', ours),
    peers: [[contender('convert', peerLoop), 1.5]],
    agree: within(1e-12),
  })
}

const each = (name, inputs, run, toNumber) =>
  inProcess(
    name,
    () => inputs.map(run),
    (results) => results.map(toNumber),
  )

const quantity = (text) => right(Quantity.parse(F)(text))

export default {
  '1000 prepared conversions, ft to m': conversion('ft', 'm', (out) => {
    for (let i = 0; i < COUNT; i++) out[i] = convert(values[i], 'ft').to('m')
  }),

  '1000 prepared conversions, °C to °F': conversion('°C', '°F', (out) => {
    for (let i = 0; i < COUNT; i++) out[i] = convert(values[i], 'celsius').to('fahrenheit')
  }),

  '1000 times (m + ft) / s': () => {
    const operands = (parse) =>
      Array.from(values, (x, i) => [`${x} m`, `${i} ft`, `${i + 1} s`].map((text) => parse(text)))
    const [add, div] = [Quantity.add(F), Quantity.div(F)]
    return compare({
      ours: each(
        'ours',
        operands(quantity),
        ([a, b, t]) => div(add(a, b), t),
        (q) => q.value,
      ),
      peers: [
        [
          each(
            'js-quantities',
            operands(Qty),
            ([a, b, t]) => a.add(b).div(t),
            (q) => q.scalar,
          ),
          20,
        ],
        [
          each(
            'mathjs',
            operands(math.unit),
            ([a, b, t]) => math.divide(math.add(a, b), t),
            (q) => q.toNumber('m/s'),
          ),
          20,
        ],
      ],
      agree: within(1e-12),
    })
  },

  'parsing 1000 quantities': () => {
    const units = ['m', 'km/h', 'kg*m/s^2', 'kPa', 'ft', 'N*m', 'mA', 'W/m^2']
    const texts = Array.from({ length: COUNT }, (_, i) => `${(i + 1) / 8} ${units[i % units.length]}`)
    return compare({
      ours: each('ours', texts, quantity, (q) => q.value),
      peers: [
        [
          each(
            'js-quantities',
            texts,
            (text) => Qty(text),
            (q) => q.scalar,
          ),
          1,
        ],
        [
          each(
            'mathjs',
            texts,
            (text) => math.unit(text),
            (q) => q.toNumber(),
          ),
          1,
        ],
      ],
      agree: within(1e-12),
    })
  },
}
