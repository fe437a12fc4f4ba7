import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Row } from '../engine/types.js';
import { look, viewed } from '../state/store.js';
import { Badge } from './badge.js';

interface Props {
  readonly personas: readonly string[];
  readonly rows: readonly Row[];
}

const PAGE = 10;
const selected = viewed('cell');

/** One stop for the Tab key. The arrow keys move, and the cell with the focus is explained. */
export function AccessGrid({ personas, rows }: Props): JSX.Element {
  const cell = selected.value;
  const row = rows.findIndex(({ name }) => name === cell?.row);
  const column = cell ? personas.indexOf(cell.persona) : -1;
  const isVisible = row >= 0 && column >= 0;

  const onKeyDown = (event: JSX.TargetedKeyboardEvent<HTMLTableElement>): void => {
    const [lastRow, lastColumn] = [rows.length - 1, personas.length - 1];
    const moves: Record<string, [number, number]> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [Math.max(row - PAGE, 0), column],
      PageDown: [Math.min(row + PAGE, lastRow), column],
      Home: [event.ctrlKey ? 0 : row, 0],
      End: [event.ctrlKey ? lastRow : row, lastColumn],
    };
    const to = moves[event.key];
    if (!to || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = event.currentTarget.tBodies[0]?.rows[to[0]]?.querySelectorAll('td')[to[1]];
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };

  return (
    <table class="grid" role="grid" aria-label="Personas by actions" onKeyDown={onKeyDown}>
      <thead>
        <tr>
          <th scope="col">Action</th>
          {personas.map((persona) => (
            <th key={persona} scope="col">
              {persona}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((one, index) => (
          <GridRow
            key={one.name}
            row={one}
            personas={personas}
            selected={index === row ? column : -1}
            tabStop={isVisible ? (index === row ? column : -1) : index === 0 ? 0 : -1}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  readonly row: Row;
  readonly personas: readonly string[];
  /** Columns, or -1 for none. */
  readonly selected: number;
  readonly tabStop: number;
}

function GridRow(props: RowProps): JSX.Element {
  const { row, personas, selected, tabStop } = props;
  const cellOf = (persona: string, column: number): JSX.Element => {
    const standing = row.cells[column] ?? 'denied';
    const before = row.before?.[column] ?? standing;
    return (
      <td
        key={persona}
        role="gridcell"
        tabIndex={column === tabStop ? 0 : -1}
        aria-selected={column === selected}
        onFocus={() => look({ cell: { row: row.name, persona } })}
      >
        <Badge standing={standing} />
        {before !== standing && (
          <span class="changed" role="img" aria-label={`was ${before}`} title={`Was ${before}`} />
        )}
      </td>
    );
  };
  // Each result arrives as new objects, while an edit changes few of the rows.
  const content = JSON.stringify([row.name, row.cells, row.before ?? row.cells, personas]);
  return useMemo(
    () => (
      <tr>
        <th scope="row" class={selected < 0 ? undefined : 'selected'}>
          {breakable(row.name)}
        </th>
        {personas.map(cellOf)}
      </tr>
    ),
    [content, selected, tabStop],
  );
}

/** Lets a long name wrap between its words. */
function breakable(name: string): (string | JSX.Element)[] {
  return name.split(/(?<=[:_/])(?=.)/).flatMap((part, at) => (at > 0 ? [<wbr />, part] : part));
}
