export * as Csv from './Csv'
export * as MatrixMarket from './MatrixMarket'
export * as MatrixXml from './MatrixXml'
export * as Mesh from './Mesh'

export type { InvalidFile, MeshError, ReadError } from './errors'
