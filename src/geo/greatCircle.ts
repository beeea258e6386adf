// Great circles on the unit sphere. Positions and bearings are in degrees, and arcs in radians.
const RADIANS = Math.PI / 180

/** The sine and cosine of `a + b` degrees. Quarter turns come off before the sum is rounded, and before π enters. */
const sinCos = (a: number, b = 0): readonly [number, number] => {
  const sum = a + b
  const ofB = sum - a
  const quarters = Math.round(sum / 90)
  const rest = (sum - 90 * quarters + (a - (sum - ofB) + (b - ofB))) * RADIANS
  const [s, c] = [Math.sin(rest), Math.cos(rest)]
  const sign = quarters & 2 ? -1 : 1
  return quarters & 1 ? [sign * c, -sign * s] : [sign * s, sign * c]
}

/** The same direction, above −180° and up to 180°. Exact. */
export const wrap = (degrees: number): number => {
  const rest = degrees % 360
  return rest > 180 ? rest - 360 : rest <= -180 ? rest + 360 : rest + 0
}

/** The shortest arc from one position to another, and its first bearing. */
export const inverse = (
  lat1: number,
  lon1: number,
  lat2: number,
  lon2: number,
): { readonly arc: number; readonly bearing: number } => {
  const [sin1, cos1] = sinCos(lat1)
  const [sin2, cos2] = sinCos(lat2)
  const [sinLon, cosLon] = sinCos(lon2, -lon1)
  const [sinHalf, cosHalf] = sinCos(lon2 / 2, -lon1 / 2)
  // The target as seen from the start. The textbook's `north` cancels near the start and near its antipode.
  const east = cos2 * sinLon
  const north =
    cosLon >= 0
      ? sinCos(lat2, -lat1)[0] + 2 * sin1 * cos2 * sinHalf * sinHalf
      : sinCos(lat2, lat1)[0] - 2 * sin1 * cos2 * cosHalf * cosHalf
  const up = sin1 * sin2 + cos1 * cos2 * cosLon
  // Every bearing leads from a place to itself, and to its antipode.
  if (east === 0 && north === 0)
    return up > 0 ? { arc: 0, bearing: 0 } : { arc: Math.PI, bearing: lat1 === 90 ? 180 : 0 }
  return { arc: Math.atan2(Math.hypot(east, north), up), bearing: wrap(Math.atan2(east, north) / RADIANS) }
}

/** The latitude and longitude at the end of an arc. */
export const direct = (lat: number, lon: number, bearing: number, arc: number): readonly [number, number] => {
  if (arc === 0) return [lat, lon]
  const [sinLat, cosLat] = sinCos(lat)
  const [sinBearing, cosBearing] = sinCos(bearing)
  const [north, east, up] = [Math.sin(arc) * cosBearing, Math.sin(arc) * sinBearing, Math.cos(arc)]
  const outward = cosLat * up - sinLat * north
  const height = sinLat * up + cosLat * north
  return [
    Math.atan2(height, Math.hypot(outward, east)) / RADIANS,
    wrap(lon + Math.atan2(east, outward) / RADIANS),
  ]
}
