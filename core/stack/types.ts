// Every bundled copy of the library works on the same stack and calls the others' entries. Only add to these shapes.

import type { Stop } from '../dom/listen'

/**
 * Why something is asked to close. `close` is a `<dialog>` that has closed by itself, as its form can make it.
 * `navigation` is the user going to another page.
 */
export type DismissReason = 'escape' | 'outside' | 'focus' | 'close' | 'navigation'

/** Content that is shown elsewhere (from `start` to `end`, which are siblings) but belongs at `home`. */
export interface Portal {
  home: Node
  start: Node
  end: Node
  /** Tells its renderer that the content has been moved into another parent. */
  retarget: (parent: Node) => void
}

/** What an entry's framework knows of portals. */
export interface Portals {
  /** The start of a portal that the node may be a top node of. The same for all entries. */
  startBefore: (node: Node) => Node | undefined
  /** The portal that starts there, if it belongs to the entry's app. */
  find: (start: Node) => Portal | undefined
  /** Those that the entry's own component renders. */
  list: () => Portal[]
}

/** The gestures that an entry wants to be asked about. */
export interface Wants {
  escape?: boolean
  outside?: boolean
  focus?: boolean
  rightClick?: boolean
  /** No click while another zone is shown inside this one. */
  topOnly?: boolean
}

/** An event's targets, innermost first. */
export type Path = EventTarget[]

/** One open thing. */
export interface Entry {
  /** Every zone that a click is outside hears it. Of the layers, only the highest does. A message takes no clicks. */
  kind: 'zone' | 'layer' | 'message'
  elements: Element[]
  /** What else counts as inside: the opener, and what the user names. */
  ignore: (Element | string)[]
  wants: Wants
  portals?: Portals
  isModal?: boolean
  /** Lies over the page for a modal. A click on it is outside. */
  backdrop?: Element
  /** Orders the layers and messages that open in one tick. */
  zIndex?: () => number
  /** What others have shown over the entry since it opened. */
  strangers?: () => Element[]
  /** Its own answer to whether another library's dialog is over it, where its place on the screen does not tell. */
  isCovered?: () => boolean
  /** Has a native modal leave the blocking of the page to the stack, if it can, so that others may show over it. */
  makeRoom?: () => void
  /** Is told of each press in it, and each key but Escape. */
  onUse?: () => void
  /** Whether something that those have opened is still open. */
  hasOpened?: () => boolean
  /** Its elements have been moved into another document, whose stack it must join. */
  follow?: () => void
  /** Asks it to close. Must not throw. */
  ask: (reason: DismissReason, event: Event) => void
  /** Hears Tab, from the top of the stack down, until one returns true. */
  onTab?: (event: KeyboardEvent) => boolean
}

/** The user's latest press or key. */
export interface Gesture {
  kind: 'pointer' | 'escape' | 'key'
  path: Path
  /** Whether its events are still being sent. */
  isUnderWay: boolean
}

/** Keeps inert what lies below the top modal. */
export interface Blocker {
  refresh: () => void
  /** What others show over that modal. */
  guests: () => Element[]
}

/** What other scripts have floated in the body in answer to gestures in zones. */
export interface Offspring {
  /** The path of the gesture that opened each. */
  openers: Map<Element, Path>
  /** The latest gesture, and what floated as it began. */
  path: Path
  shown: Element[]
}

/** All that is open in a document. */
export interface Stack {
  doc: Document
  /** In the order of opening. */
  entries: Set<Entry>
  /** The entries that are no zones, of which a page may have thousands. */
  layers: Set<Entry>
  /** Those that were added in the running task. */
  newest: Set<Entry>
  gesture?: Gesture
  blocker?: Blocker
  offspring?: Offspring
  /** A stranger's popup that was left the last Escape, or the last click on a backdrop. */
  lastOffered?: Element
  stopListening?: Stop
}
