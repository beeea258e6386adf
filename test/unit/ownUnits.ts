import { Prefix, Unit } from 'lawful-algebra'
import { right } from '../either'

// Built from nothing, as a user would, so that these tests do not rest on the catalogue.
const metric = { prefixes: 'metric' }
const define = (symbol, factor, unit, options?) =>
  Unit.alternate(symbol, options)(right(Unit.scale(factor)(unit)))

export const m = Unit.base('m', 'length', metric)
export const kg = Unit.base('kg', 'mass')
export const s = Unit.base('s', 'time', metric)
export const K = Unit.base('K', 'temperature', metric)
export const g = define('g', '0.001', kg, metric)
export const km = Unit.prefix(Prefix.kilo)(m)
export const ft = define('ft', 0.3048, m)
export const inch = define('in', '1/12', ft)
export const minute = define('min', 60n, s)
export const hour = define('h', 60, minute)
export const N = Unit.alternate('N', metric)(Unit.div(Unit.mul(kg, m), Unit.pow(2)(s)))
export const J = Unit.alternate('J', metric)(Unit.mul(N, m))
export const W = Unit.alternate('W', metric)(Unit.div(J, s))
export const rad = Unit.alternate('rad', { kind: 'angle' })(Unit.one)
export const turn = Unit.alternate('rev')(right(Unit.scale(2, { pi: 1 })(rad)))
export const rpm = Unit.div(turn, minute)
export const Hz = Unit.alternate('Hz', { kind: 'cycle' })(Unit.inverse(s))
export const Bq = Unit.alternate('Bq', { kind: 'decay' })(Unit.inverse(s))
export const Gy = Unit.alternate('Gy', { kind: 'absorbedDose' })(Unit.div(J, kg))
export const Sv = Unit.alternate('Sv', { kind: 'equivalentDose' })(Unit.div(J, kg))
export const celsius = Unit.alternate('°C', metric)(right(Unit.shift(273.15)(K)))
export const fahrenheit = Unit.alternate('°F')(right(Unit.shift(459.67)(define('°R', '5/9', K))))
export const bel = Unit.alternate('B', metric)(right(Unit.logarithmic({ base: 10, factor: 1 })(Unit.one)))
export const dB = Unit.prefix(Prefix.deci)(bel)
export const dBm = Unit.alternate('dBm')(
  right(Unit.logarithmic({ base: 10, factor: 10 })(Unit.prefix(Prefix.milli)(W))),
)
