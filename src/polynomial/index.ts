export * as Polynomial from './Polynomial'
