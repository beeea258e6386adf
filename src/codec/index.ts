export * as Codec from './Codec'

export type { RepeatedEntry, UnexpectedJson } from './errors'
