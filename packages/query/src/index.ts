export type { Column, Columns, ColumnType, Dialect } from './columns.js';
export { toSql, type ToSqlOptions } from './sql/to-sql.js';
export type { SqlOptions } from './sql/where.js';
export { widen, type Widened, type WidenOptions } from './widen.js';
