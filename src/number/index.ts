export * as Complex from './Complex'
export * as Dual from './Dual'
export * as Float64 from './Float64'
export * as Integer from './Integer'
export * as Modular from './Modular'
export * as Quaternion from './Quaternion'
export * as Rational from './Rational'

export type { NotPrime } from './errors'
