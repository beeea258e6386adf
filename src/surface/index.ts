export * as Surface from './Surface'

export type {
  EditRefused,
  InvalidBoundary,
  InvalidPolygon,
  NoSuchCell,
  NonManifoldEdge,
  NotPolygonal,
  OverusedLetter,
  UnusedEdge,
} from './errors'
