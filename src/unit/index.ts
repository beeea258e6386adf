export * as Converter from './Converter'
export type * from './errors'
