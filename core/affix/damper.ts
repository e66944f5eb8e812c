/** So many changes of state, each this soon after the last and with no scroll between, are a loop. */
const LOOP = { changes: 4, milliseconds: 120 }

/**
 * The last defence against a style that undoes the state it depends on, where no margin can make up for it.
 * Returns the function that gives the state to show: a bar in a loop stays affixed until its scroller moves.
 */
export function createDamper(): (isAffixed: boolean, scrolled: number) => boolean {
  let last = { isAffixed: false, scrolled: NaN, time: 0 }
  let changes = 0
  return (isAffixed, scrolled) => {
    const isStill = scrolled === last.scrolled
    if (isStill && changes >= LOOP.changes && last.isAffixed) return true
    if (isAffixed === last.isAffixed) return isAffixed
    const time = performance.now()
    changes = isStill && time - last.time < LOOP.milliseconds ? changes + 1 : 1
    last = { isAffixed, scrolled, time }
    return isAffixed
  }
}
