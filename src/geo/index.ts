export * as Coordinate from './Coordinate'
export * as GeoDistance from './GeoDistance'
export * as Globe from './Globe'
export * as Latitude from './Latitude'
export * as Longitude from './Longitude'

export type { OffTheGlobe } from './errors'
