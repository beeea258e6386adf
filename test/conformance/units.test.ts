import { readdirSync } from 'node:fs'
import { Constants, Converter, Float64, Unit } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../either'
import { dataPath, readData } from './data'

const factor = (from, to) => right(Converter.apply(Float64.Field)(right(Unit.converter(from, to))))(1)

describe('NIST SP 811, B.9', () => {
  // The transcription's own spellings. Its acre, chain and rod are survey units, and its year has 365 days.
  const spellings = new Map(
    Object.entries({
      grav: 'g_n',
      mil: 'mil_angle',
      acre: 'ac_survey',
      ar: 'a',
      circular_mil: 'cmil',
      survey_mi: 'mi_survey',
      survey_ft: 'ft_survey',
      Gs: 'G',
      cal: 'cal_IT',
      '[k]gf': 'kgf',
      '[k]pond': 'kp',
      '[k]lbf': 'kip',
      deltaF: 'Δ°F',
      deltaC: 'Δ°C',
      Ra: '°R',
      ang: 'Å',
      chain: 'ch_survey',
      us_fathom: 'ftm_survey',
      rod: 'rod_survey',
      fermi: 'fm',
      Nmi: 'nmi',
      picapt: 'point',
      uk_cwt: 'cwt_long',
      ozm: 'oz',
      assay_ton: 'ton_assay',
      uk_ton: 'ton_long',
      metric_ton: 't',
      uk_gal: 'gal_imp',
      uk_gill: 'gi_imp',
      uk_fl_oz: 'fl_oz_imp',
      dry_pt: 'pt_dry',
      dry_qt: 'qt_dry',
      tbs: 'tbsp',
      GRT: 'ton_register',
      RAD: 'rad_dose',
      yr: 'yr_common',
    }),
  )
  const unit = (text) => {
    const plain = text
      .replace(/\(.*\)/, '')
      .replace(/[[A-Za-z][\w\]]*/g, (word) => spellings.get(word) ?? word.replace(/[[\]]/g, ''))
    // There, all that follows a solidus is below it.
    return right(Unit.parse(plain.replace(/\/(.*)/, '/($1)')))
  }
  const rows = readdirSync(dataPath('units', 'nist811'))
    .filter((file) => file.endsWith('.csv'))
    .flatMap((file) =>
      String(readData('units', 'nist811', file))
        .trim()
        .split('\n')
        .slice(1),
    )
    .map((line) => line.split(',').map((field) => field.trim()))
  // Sidereal and tropical times are measured and drift, so they have no exact definition.
  const isMeasured = ([from]) => /^(sidereal|tropical)_/.test(from)

  it('leaves out only the six measured times', () => {
    expect([rows.length, rows.filter(isMeasured).length]).toEqual([267, 6])
  })

  it.each(rows.filter((row) => !isMeasured(row)))('%s to %s is %s', (from, to, expected) => {
    expect(Number(factor(unit(from), unit(to)).toPrecision(7))).toBe(Number(expected))
  })
})

describe('CODATA 2022', () => {
  const lines = String(readData('units', 'codata_2022_allascii.txt')).split('\n')

  it.each(Object.values(Constants).filter((c) => typeof c === 'object'))('$name', (constant) => {
    const line = lines.find((text) => text.slice(0, 60).trim().replace('mag.', 'magnetic') === constant.name)
    const [value, uncertainty] = [line.slice(60, 85), line.slice(85, 110)].map((text) =>
      text.replaceAll(' ', ''),
    )
    const ours = right(Constants.value(Float64.Field)(constant)).value
    // An exact value that does not end is cut short there, not rounded.
    const [digits, exponent] = value.split('...')
    if (exponent === undefined) expect(ours).toBe(Number(value))
    else expect(String(ours / Number(`1${exponent}`)).slice(0, digits.length)).toBe(digits)
    expect(right(Constants.uncertainty(Float64.Field)(constant)).value).toBe(
      uncertainty === '(exact)' ? 0 : Number(uncertainty),
    )
    expect(factor(constant.unit, right(Unit.parse(line.slice(110).trim() || '1')))).toBe(1)
  })
})
