export type { Polynomial } from './univariate/model'
