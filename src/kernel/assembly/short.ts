function total(lanes: v128): f64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_s(lanes), i64x2.extend_high_i32x4_s(lanes))
  return <f64>(i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1))
}

export function addShortProduct(y: usize, base: f64, m: usize, x: usize, rows: usize, stride: usize): void {
  y <<= 3
  m <<= 3
  x <<= 3
  const bytes = stride << 3
  for (const last = y + (rows << 3); y < last; y += 8) {
    let low = i32x4.splat(0)
    let high = low
    for (let at = x, end = m + bytes; m < end; m += 32, at += 64) {
      const first = v128.load(m)
      const second = v128.load(m, 16)
      low = i32x4.add(
        low,
        i32x4.add(i32x4.dot_i16x8_s(first, v128.load(at)), i32x4.dot_i16x8_s(second, v128.load(at, 16))),
      )
      high = i32x4.add(
        high,
        i32x4.add(i32x4.dot_i16x8_s(first, v128.load(at, 32)), i32x4.dot_i16x8_s(second, v128.load(at, 48))),
      )
    }
    store<f64>(y, base * load<f64>(y) + inline.always(total(low)) + 4096 * inline.always(total(high)))
  }
}
