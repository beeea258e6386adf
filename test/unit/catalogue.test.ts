import { Converter, Dimension, Float64, Rational, Unit, UnitFormat, Units } from 'lawful-algebra'
import { describe, expect, it } from 'vitest'
import { right } from '../either'

const read = (text) => right(Unit.parse(text))
const convert = (F, from, to) => right(Converter.apply(F)(right(Unit.converter(read(from), read(to)))))

describe('the catalogue', () => {
  it.each([
    ['mi', '1609.344', 'm'],
    ['ac', '4046.8564224', 'm²'],
    ['gal', '3.785411784', 'L'],
    ['pt', '473.176473', 'mL'],
    ['fl_oz', '29.5735295625', 'mL'],
    ['pt_imp', '568.26125', 'mL'],
    ['bu', '35.23907016688', 'L'],
    ['ozt', '31.1034768', 'g'],
    ['lbf', '4.4482216152605', 'N'],
    ['BTU', '1055.05585262', 'J'],
    ['cal', '4.184', 'J'],
    ['hp', '745.69987158227022', 'W'],
    ['hp_metric', '735.49875', 'W'],
    ['mmHg', '133.322387415', 'Pa'],
    ['Torr', '101325/760', 'Pa'],
    ['ly', '9460730472580800', 'm'],
    ['ft_survey', '1200/3937', 'm'],
    ['°', '3600', '″'],
    ['MiB', '8388608', 'bit'],
    ['cm³', '1/1000', 'L'],
    ['mired', '1', '1/MK'],
  ])('has 1 %s = %s %s exactly', (from, factor, to) => {
    expect(convert(Rational.Field, from, to)(Rational.Field.one)).toEqual(right(Rational.parse(factor)))
  })

  it.each([
    [30, 'dBm', 1, 'W'],
    [20, 'dB', 100, '1'],
    [0, 'dBW', 30, 'dBm'],
    [7, 'pH', 1e-7, 'mol/L'],
    [100, '°C', 212, '°F'],
    [180, '°', Math.PI, 'rad'],
  ])('has %d %s = %d %s', (x, from, y, to) => {
    expect(convert(Float64.Field, from, to)(x) / y).toBeCloseTo(1, 14)
  })

  it('gives each symbol to one unit, and reads it', () => {
    for (const unit of Object.values(Units))
      if ('symbol' in unit.definition) expect(read(unit.definition.symbol)).toBe(unit)
  })

  it.each(
    Object.entries({
      Length: 'm cm mm km mi nmi ft in',
      Area: 'm² km² cm² mm² a ha in² ft² yd² ac mi²',
      Volume: 'm³ cm³ L hL mL fl.oz pt gal',
      Mass: 'kg g mg t oz lb',
      Angle: '° rad',
      Force: 'N kN kp dyn lbf pdl',
      Momentum: 'kg·m/s g·cm/s lb·ft/s',
      Temperature: 'K',
      TemperaturePoint: '°C °F',
      Pressure: 'Pa hPa MPa bar mbar psi Torr',
      Energy: 'J mJ kJ MJ BTU cal kcal Wh kWh N·m mN·m kp·m ft·lb in·lb',
      Power: 'W kW MW BTU/h HP',
      SpecificHeat: 'J/(kg·K) kJ/(kg·K) BTU/(lb·°F)',
      Density: 'kg/m³ lb/ft³ lb/in³',
      DynamicViscosity: 'kg/(m·s) Pa·s P',
      Diffusivity: 'm²/s ft²/s',
      SpecificEnergy: 'J/kg kJ/kg BTU/lb',
      ThermalConductivity: 'W/(m·K) kW/(m·K) BTU/(h·ft·°F)',
      MassFlow: 'kg/s kg/h t/h lb/s',
      VolumetricFlow: 'm³/s m³/min m³/h L/s L/min L/h gal/s gal/min gal/h',
      Dimensionless: 'kg/kg lb/lb % -',
    }),
  )('has the engineering units of %s', (name, texts) => {
    for (const text of texts.split(' '))
      expect(right(UnitFormat.parse(UnitFormat.unicode, Dimension[name])(text)).dimension).toEqual(
        Dimension[name],
      )
  })
})
