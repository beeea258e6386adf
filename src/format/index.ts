export * as MatrixMarket from './MatrixMarket'

export type { InvalidFile, ReadError } from './errors'
