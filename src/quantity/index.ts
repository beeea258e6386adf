export * as Constants from './Constants'
