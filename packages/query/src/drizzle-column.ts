import { Column, sql, Table, type SQL } from 'drizzle-orm';

class NamedColumn extends Column {
  getSQLType(): string {
    return 'unknown';
  }
}

type Config = ConstructorParameters<typeof NamedColumn>[1];

/** A column as Drizzle's own kind of object, which is all that a relational query gives an alias. */
export function drizzleColumn(table: string, name: string): SQL {
  // Drizzle reads only the name of a column that is compared and never selected.
  const column = new NamedColumn(new Table(table, undefined, table), { name } as Config);
  // In a list of selected fields, Drizzle takes the table off a column that is not nested.
  return sql`${column}`;
}
