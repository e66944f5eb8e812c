import type { TableColumn } from '../../core/table/headers'

/** Unlike in `TableColumn`, children need not have their parent's own properties. */
interface LooseColumn extends Omit<TableColumn, 'children'> {
  children?: readonly AnyTableColumn[]
}

/** The first member takes a user's interface, and the second a literal with more properties. */
export type AnyTableColumn = LooseColumn | (LooseColumn & Record<string, unknown>)

/** The depth is bounded, since a user's type may refer to itself. */
type WithChildren<Column, Depth extends 0[] = []> = Column | (
  Depth['length'] extends 5
    ? never
    : Column extends { children: readonly (infer Child)[] } ? WithChildren<Child, [...Depth, 0]> : never
)
type KeyOfAny<Union> = Union extends unknown ? keyof Union : never
/** Lets each member be asked for the properties of the others. */
type Evened<Union, Key extends PropertyKey> = Union extends unknown
  ? Union & { [Missing in Exclude<Key, keyof Union>]?: undefined }
  : never

/** A column at any depth under those given. */
export type NestedColumn<Column> = AnyTableColumn extends Column
  ? TableColumn & Record<string, unknown>
  : Evened<WithChildren<Column>, KeyOfAny<WithChildren<Column> | TableColumn>>
