export * from './algebra'
export * from './number'
export * from './linear'
export * from './format'
