export * as Polynomial from './Polynomial'
export type { NoIntegral } from './errors'
export type { RepeatedNode } from './errors'
