export * as Csv from './Csv'
export * as MatrixMarket from './MatrixMarket'
export * as MatrixXml from './MatrixXml'

export type { InvalidFile, ReadError } from './errors'
