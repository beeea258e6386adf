// The SIMD form of ../primitives.ts. Positions count doubles from the start of the memory.
export { reflect, rotate } from './orthogonal'
export { multiplyBlock } from './product'
export { addShortProduct } from './short'
export {
  addMultiple,
  addMultipleModulo,
  divide,
  dot,
  largest,
  raise,
  reduce,
  scale,
  swap,
  transpose,
} from './vector'
