import { toValue } from 'vue'
import { check } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import { orBody, unwrap } from './elements'

/** Warns of each option that is set and breaks its rule. For development builds only. */
export function checkOptions(feature: string, options: object, rules: Record<string, Rule>): void {
  for (const [name, rule] of Object.entries(rules)) {
    const option: unknown = options[name as keyof typeof options]
    const isCallback = rule.expected === 'a function'
    const values = rule.expected.includes('selector') ? unwrap(orBody(option)) : [isCallback ? option : toValue(option)]
    for (const value of values) if (value != null) check(feature, name, value, rule)
  }
}
