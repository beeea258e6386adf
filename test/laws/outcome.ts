import * as Laws from 'lawful-algebra/laws'

/** The messages of the laws that did not pass. */
export const failures = (ruleSet, options) =>
  Laws.check(ruleSet, options)
    .results.filter((result) => !result.passed)
    .map((result) => result.message)

/** The result of one law of a rule set, run alone. */
export const outcome = (ruleSet, name, options) => {
  const laws = Laws.list(ruleSet).filter((law) => law.name === name)
  if (laws.length !== 1) throw new Error(`${laws.length} laws are named "${name}"`)
  return Laws.check({ name: 'Only', laws }, options).results[0]
}
