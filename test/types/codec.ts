import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as t from 'io-ts'
import { Codec, type Matrix } from 'lawful-algebra'

export const matrix: StandardSchemaV1<Codec.MatrixJson<string>, Matrix.Matrix<bigint>> = Codec.matrix(
  Codec.Integer,
)

export const order = Codec.standard(t.type({ count: Codec.Integer }))
export const output: StandardSchemaV1.InferOutput<typeof order> = { count: 1n }
// @ts-expect-error The output is the decoded value, not its JSON.
export const json: StandardSchemaV1.InferOutput<typeof order> = { count: '1' }
