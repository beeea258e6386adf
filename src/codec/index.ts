export * as Codec from './Codec'

export type { UnexpectedJson } from './errors'
