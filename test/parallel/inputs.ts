import { Matrix } from 'lawful-algebra'
import { floatRows, integerRows } from '../bench/inputs.js'
import { right } from '../either'

export const floats = (rows, columns, seed = 1) => right(Matrix.fromRows(floatRows(rows, columns, seed)))

export const integers = (rows, columns, seed = 1) =>
  Matrix.map(BigInt)(right(Matrix.fromRows(integerRows(rows, columns, seed))))
