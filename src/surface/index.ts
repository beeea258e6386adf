export * as Surface from './Surface'
export type * from './errors'
