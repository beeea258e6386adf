import { div, inverse, mul, one } from '../../unit/model/product'
import * as U from '../../unit/Units'
import { defined, measured } from './constant'

const squareKelvin = /* @__PURE__ */ mul(U.kelvin, U.kelvin)

/** Δν_Cs, the hyperfine transition frequency of Cs-133: exact. */
export const caesiumFrequency = /* @__PURE__ */ defined(
  'hyperfine transition frequency of Cs-133',
  'Δν_Cs',
  U.hertz,
  '9192631770',
)

/** c, the speed of light in vacuum: exact. */
export const speedOfLight = /* @__PURE__ */ defined(
  'speed of light in vacuum',
  'c',
  U.metrePerSecond,
  '299792458',
)

/** h, the Planck constant: exact. */
export const planck = /* @__PURE__ */ defined(
  'Planck constant',
  'h',
  /* @__PURE__ */ mul(U.joule, U.second),
  '6.62607015e-34',
)

/** e, the elementary charge: exact. */
export const elementaryCharge = /* @__PURE__ */ defined(
  'elementary charge',
  'e',
  U.coulomb,
  '1.602176634e-19',
)

/** k, the Boltzmann constant: exact. */
export const boltzmann = /* @__PURE__ */ defined(
  'Boltzmann constant',
  'k',
  /* @__PURE__ */ div(U.joule, U.kelvin),
  '1.380649e-23',
)

/** N_A, the Avogadro constant: exact. */
export const avogadro = /* @__PURE__ */ defined(
  'Avogadro constant',
  'N_A',
  /* @__PURE__ */ inverse(U.mole),
  '6.02214076e23',
)

/** K_cd, the luminous efficacy: exact. */
export const luminousEfficacy = /* @__PURE__ */ defined(
  'luminous efficacy',
  'K_cd',
  /* @__PURE__ */ div(U.lumen, U.watt),
  '683',
)

/** g_n, the standard acceleration of gravity: exact. */
export const standardGravity = /* @__PURE__ */ defined(
  'standard acceleration of gravity',
  'g_n',
  U.metrePerSecondSquared,
  '9.80665',
)

/** atm, the standard atmosphere: exact. */
export const standardAtmosphere = /* @__PURE__ */ defined('standard atmosphere', 'atm', U.pascal, '101325')

/** ħ = h/2π, the reduced Planck constant: exact. */
export const reducedPlanck = /* @__PURE__ */ defined(
  'reduced Planck constant',
  'ħ',
  /* @__PURE__ */ mul(U.joule, U.second),
  '1/2',
  -1,
  [planck, 1],
)

/** R = N_A·k, the molar gas constant: exact. */
export const molarGas = /* @__PURE__ */ defined(
  'molar gas constant',
  'R',
  /* @__PURE__ */ div(U.joule, /* @__PURE__ */ mul(U.mole, U.kelvin)),
  '1',
  0,
  [avogadro, 1],
  [boltzmann, 1],
)

/** F = N_A·e, the Faraday constant: exact. */
export const faraday = /* @__PURE__ */ defined(
  'Faraday constant',
  'F',
  /* @__PURE__ */ div(U.coulomb, U.mole),
  '1',
  0,
  [avogadro, 1],
  [elementaryCharge, 1],
)

/** σ = 2π⁵k⁴/(15h³c²), the Stefan-Boltzmann constant: exact. */
export const stefanBoltzmann = /* @__PURE__ */ defined(
  'Stefan-Boltzmann constant',
  'σ',
  /* @__PURE__ */ div(
    U.watt,
    /* @__PURE__ */ mul(U.squareMetre, /* @__PURE__ */ mul(squareKelvin, squareKelvin)),
  ),
  '2/15',
  5,
  [boltzmann, 4],
  [planck, -3],
  [speedOfLight, -2],
)

/** K_J = 2e/h, the Josephson constant: exact. */
export const josephson = /* @__PURE__ */ defined(
  'Josephson constant',
  'K_J',
  /* @__PURE__ */ inverse(U.weber),
  '2',
  0,
  [elementaryCharge, 1],
  [planck, -1],
)

/** R_K = h/e², the von Klitzing constant: exact. */
export const vonKlitzing = /* @__PURE__ */ defined(
  'von Klitzing constant',
  'R_K',
  U.ohm,
  '1',
  0,
  [planck, 1],
  [elementaryCharge, -2],
)

/** Φ₀ = h/2e, the magnetic flux quantum: exact. */
export const magneticFluxQuantum = /* @__PURE__ */ defined('magnetic flux quantum', 'Φ₀', U.weber, '1', 0, [
  josephson,
  -1,
])

/** G₀ = 2e²/h, the conductance quantum: exact. */
export const conductanceQuantum = /* @__PURE__ */ defined('conductance quantum', 'G₀', U.siemens, '2', 0, [
  vonKlitzing,
  -1,
])

/** G, the Newtonian constant of gravitation. */
export const gravitation = /* @__PURE__ */ measured(
  'Newtonian constant of gravitation',
  'G',
  /* @__PURE__ */ div(U.cubicMetre, /* @__PURE__ */ mul(U.kilogram, /* @__PURE__ */ mul(U.second, U.second))),
  '6.67430e-11',
  '1.5e-15',
)

/** α, the fine-structure constant. */
export const fineStructure = /* @__PURE__ */ measured(
  'fine-structure constant',
  'α',
  one,
  '7.2973525643e-3',
  '1.1e-12',
)

/** µ₀, the vacuum magnetic permeability. */
export const vacuumPermeability = /* @__PURE__ */ measured(
  'vacuum magnetic permeability',
  'µ₀',
  /* @__PURE__ */ div(U.henry, U.metre),
  '1.25663706127e-6',
  '2.0e-16',
)

/** ε₀, the vacuum electric permittivity. */
export const vacuumPermittivity = /* @__PURE__ */ measured(
  'vacuum electric permittivity',
  'ε₀',
  /* @__PURE__ */ div(U.farad, U.metre),
  '8.8541878188e-12',
  '1.4e-21',
)

/** Z₀, the characteristic impedance of vacuum. */
export const vacuumImpedance = /* @__PURE__ */ measured(
  'characteristic impedance of vacuum',
  'Z₀',
  U.ohm,
  '376.730313412',
  '5.9e-8',
)

/** m_e, the electron mass. */
export const electronMass = /* @__PURE__ */ measured(
  'electron mass',
  'm_e',
  U.kilogram,
  '9.1093837139e-31',
  '2.8e-40',
)

/** m_µ, the muon mass. */
export const muonMass = /* @__PURE__ */ measured('muon mass', 'm_µ', U.kilogram, '1.883531627e-28', '4.2e-36')

/** m_p, the proton mass. */
export const protonMass = /* @__PURE__ */ measured(
  'proton mass',
  'm_p',
  U.kilogram,
  '1.67262192595e-27',
  '5.2e-37',
)

/** m_n, the neutron mass. */
export const neutronMass = /* @__PURE__ */ measured(
  'neutron mass',
  'm_n',
  U.kilogram,
  '1.67492750056e-27',
  '8.5e-37',
)

/** m_u, the atomic mass constant. */
export const atomicMass = /* @__PURE__ */ measured(
  'atomic mass constant',
  'm_u',
  U.kilogram,
  '1.66053906892e-27',
  '5.2e-37',
)

/** m_p/m_e, the proton-electron mass ratio. */
export const protonElectronMassRatio = /* @__PURE__ */ measured(
  'proton-electron mass ratio',
  'm_p/m_e',
  one,
  '1836.152673426',
  '3.2e-8',
)

/** g_e, the electron g factor. */
export const electronGFactor = /* @__PURE__ */ measured(
  'electron g factor',
  'g_e',
  one,
  '-2.00231930436092',
  '3.6e-13',
)

/** R_∞, the Rydberg constant. */
export const rydberg = /* @__PURE__ */ measured(
  'Rydberg constant',
  'R_∞',
  /* @__PURE__ */ inverse(U.metre),
  '10973731.568157',
  '1.2e-5',
)

/** a₀, the Bohr radius. */
export const bohrRadius = /* @__PURE__ */ measured(
  'Bohr radius',
  'a₀',
  U.metre,
  '5.29177210544e-11',
  '8.2e-21',
)

/** E_h, the Hartree energy. */
export const hartreeEnergy = /* @__PURE__ */ measured(
  'Hartree energy',
  'E_h',
  U.joule,
  '4.3597447222060e-18',
  '4.8e-30',
)

/** µ_B, the Bohr magneton. */
export const bohrMagneton = /* @__PURE__ */ measured(
  'Bohr magneton',
  'µ_B',
  /* @__PURE__ */ div(U.joule, U.tesla),
  '9.2740100657e-24',
  '2.9e-33',
)

/** µ_N, the nuclear magneton. */
export const nuclearMagneton = /* @__PURE__ */ measured(
  'nuclear magneton',
  'µ_N',
  /* @__PURE__ */ div(U.joule, U.tesla),
  '5.0507837393e-27',
  '1.6e-36',
)

/** r_e, the classical electron radius. */
export const electronRadius = /* @__PURE__ */ measured(
  'classical electron radius',
  'r_e',
  U.metre,
  '2.8179403205e-15',
  '1.3e-24',
)

/** λ_C, the Compton wavelength. */
export const comptonWavelength = /* @__PURE__ */ measured(
  'Compton wavelength',
  'λ_C',
  U.metre,
  '2.42631023538e-12',
  '7.6e-22',
)

/** σ_e, the Thomson cross section. */
export const thomsonCrossSection = /* @__PURE__ */ measured(
  'Thomson cross section',
  'σ_e',
  U.squareMetre,
  '6.6524587051e-29',
  '6.2e-38',
)

/** l_P, the Planck length. */
export const planckLength = /* @__PURE__ */ measured(
  'Planck length',
  'l_P',
  U.metre,
  '1.616255e-35',
  '1.8e-40',
)

/** m_P, the Planck mass. */
export const planckMass = /* @__PURE__ */ measured('Planck mass', 'm_P', U.kilogram, '2.176434e-8', '2.4e-13')

/** t_P, the Planck time. */
export const planckTime = /* @__PURE__ */ measured('Planck time', 't_P', U.second, '5.391247e-44', '6.0e-49')
