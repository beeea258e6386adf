import { Converter } from 'lawful-algebra'
import { right } from '../either'

export const scale = (x, pi = 0) => right(Converter.scale(x, { pi }))
export const offset = (x, pi = 0) => right(Converter.offset(x, { pi }))
export const log = (base) => right(Converter.log(base))
export const exp = (base) => right(Converter.exp(base))
export const chain = (...steps) => steps.reduceRight((outer, inner) => Converter.compose(outer, inner))
export const over = (F, converter) => right(Converter.apply(F)(converter))

export const toFahrenheit = chain(scale('9/5'), offset(32))
export const toRadians = scale('1/180', 1)
export const dBmToWatts = chain(scale('1/10'), exp(10), scale('1/1000'))
export const wattsToDBm = Converter.inverse(dBmToWatts)
