import * as E from '#fp/Either'
import { limitExceeded, type Tagged } from '../algebra/errors'
import { Show } from '../number/Rational'
import { custom, exp, log, offset, scale } from '../unit/converter/construction'
import { fromSteps, inverse } from '../unit/converter/group'
import type { Converter, Custom, Step } from '../unit/converter/model'
import type { Magnitude } from '../unit/magnitude'
import { unexpectedJson } from './errors'
import { array, isRecord } from './json'
import { type Codec, make, orFail } from './schema'

/** One step of a converter in JSON. A constant is an exact fraction, times π to the power `pi`. */
export type StepJson =
  | { readonly scale: string; readonly pi?: number }
  | { readonly offset: string; readonly pi?: number }
  | { readonly log: string }
  | { readonly exp: string }
  | { readonly custom: string }
  | { readonly inverse: string }

const MAX_STEPS = 100
const MAX_DIGITS = 20_000
const EXPECTED = 'a step such as { "scale": "5/9" }, with one of scale, offset, log, exp, custom and inverse'

type Read = E.Either<Tagged<string>, Converter>

const tooMany = (): Read => E.left(limitExceeded('The number of steps of a converter', MAX_STEPS))
const tooLong = (): Read => E.left(limitExceeded('The number of digits in a converter', MAX_DIGITS))

const piOf = ({ pi }: Magnitude): { readonly pi?: number } => (pi === 0 ? {} : { pi })

const writeStep = (step: Step): StepJson => {
  if (step._tag === 'Scale') return { scale: Show.show(step.factor.rational), ...piOf(step.factor) }
  if (step._tag === 'Offset') return { offset: Show.show(step.offset.rational), ...piOf(step.offset) }
  if (step._tag === 'Custom')
    return step.inverted ? { inverse: step.definition.name } : { custom: step.definition.name }
  const base = step.base === 'e' ? 'e' : Show.show(step.base)
  return step._tag === 'Log' ? { log: base } : { exp: base }
}

const digitsOf = (steps: ReadonlyArray<Step>): number =>
  steps.reduce((sum, step) => sum + String(Object.values(writeStep(step))[0]).length, 0)

const readStep = (own: ReadonlyArray<Custom>, json: unknown): Read => {
  const refusal = E.left(unexpectedJson(json, EXPECTED))
  if (!isRecord(json)) return refusal
  const { pi = 0, ...rest } = json
  const entries = Object.entries(rest)
  if (entries.length !== 1 || typeof pi !== 'number') return refusal
  const [[key, text]] = entries
  if (typeof text !== 'string') return refusal
  if (text.length > MAX_DIGITS) return tooLong()
  if (key === 'scale' || key === 'offset') return (key === 'scale' ? scale : offset)(text, { pi })
  if (pi !== 0) return refusal
  if (key === 'log' || key === 'exp') return (key === 'log' ? log : exp)(text)
  if (key !== 'custom' && key !== 'inverse') return refusal
  const definition = own.find(({ name }) => name === text)
  if (definition === undefined)
    return E.left(unexpectedJson(text, 'the name of a function that this codec was given'))
  return E.right(key === 'custom' ? custom(definition) : inverse(custom(definition)))
}

/**
 * A converter as its steps, in the order of application. Your own functions are stored by name, so the codec takes
 * their definitions; `encode` throws a `RangeError` for one that it was not given.
 *
 * @example
 * const toFahrenheit = pipe(Unit.converter(Units.celsius, Units.fahrenheit), E.map(Codec.converter().encode))
 * assert.deepStrictEqual(toFahrenheit, E.right([{ scale: '9/5' }, { offset: '32' }]))
 */
export const converter = (own: ReadonlyArray<Custom> = []): Codec<Converter, ReadonlyArray<StepJson>> => {
  const isKnown = (step: Step): boolean => {
    if (step._tag !== 'Custom') return true
    const { name, forward, backward } = step.definition
    const given = own.find((definition) => definition.name === name)
    return given?.forward === forward && given.backward === backward
  }
  const wire = array(
    make<Converter, unknown>(
      'Step',
      isRecord,
      (json, context) => orFail(json, context, readStep(own, json)),
      (c) => c,
    ),
  )
  // Merging steps can pass a limit that each of them keeps, and the result must read back.
  const storable = (c: Converter): Read => {
    if (c.steps.length > MAX_STEPS) return tooMany()
    if (digitsOf(c.steps) > MAX_DIGITS) return tooLong()
    return E.as(E.traverseArray((step: Step) => readStep(own, writeStep(step)))(c.steps), c)
  }
  const join = (parts: ReadonlyArray<Converter>): Read => {
    const steps = parts.flatMap((part) => part.steps)
    return digitsOf(steps) > MAX_DIGITS ? tooLong() : storable(fromSteps(steps))
  }
  const isStep = (step: unknown): boolean =>
    isRecord(step) &&
    ['Scale', 'Offset', 'Log', 'Exp', 'Custom'].includes(step._tag as string) &&
    isKnown(step as unknown as Step)
  return make<Converter, ReadonlyArray<StepJson>>(
    'Converter',
    (value) => isRecord(value) && Array.isArray(value.steps) && value.steps.every(isStep),
    (value, context) =>
      Array.isArray(value) && value.length > MAX_STEPS
        ? orFail(value, context, tooMany())
        : E.flatMap(wire.validate(value, context), (parts) => orFail(value, context, join(parts))),
    ({ steps }) => {
      if (!steps.every(isKnown))
        throw new RangeError('The converter has a function that Codec.converter was not given.')
      return steps.map(writeStep)
    },
  )
}
