import fc from 'fast-check'

const { VITE_SEED = 1, VITE_RUNS = 1, VITE_SECONDS } = import.meta.env

/**
 * Checks a property on a fixed seed. `VITE_SEED` picks another, `VITE_RUNS` multiplies the runs, and `VITE_SECONDS`
 * ends the search, shrinking included, after that long.
 * Cases mostly wait for frames, so `lanes` of them run side by side.
 */
export async function checkProperty(property, { runs, lanes = 1 }) {
  const results = await Promise.all(Array.from({ length: lanes }, (_, lane) => fc.check(property, {
    seed: Number(VITE_SEED) * lanes + lane,
    numRuns: Math.ceil(runs * Number(VITE_RUNS) / lanes),
    interruptAfterTimeLimit: VITE_SECONDS ? VITE_SECONDS * 1000 : undefined,
  })))
  if (VITE_SECONDS) console.info(`${results.reduce((sum, { numRuns }) => sum + numRuns, 0)} cases`)
  const failures = results.filter(({ failed }) => failed)
  if (failures[0]) throw new Error(failures.map(({ errorInstance, counterexample }) =>
    `${errorInstance?.message}\n${JSON.stringify(counterexample)}`).join('\n\n'))
}

/** Long enough to shrink a failure. */
export const timeout = 120_000 * Number(VITE_RUNS)

/** Mostly the plain value, which is also what a failing case shrinks to. */
export const sometimes = (plain, ...others) => fc.constantFrom(plain, ...others.map(() => plain), ...others)
