import type { JSX } from 'preact';

interface Props {
  readonly label: string;
  readonly actions: readonly string[];
  /** What the user chose, which may be nothing, or an action that is gone. */
  readonly chosen: string;
  /** What the results are about. */
  readonly used: string;
  readonly onChoose: (action: string) => void;
}

export function ActionSelect({ label, actions, chosen, used, onChoose }: Props): JSX.Element {
  return (
    <label class="field">
      {label}
      <select
        value={actions.includes(chosen) ? chosen : used}
        onChange={({ currentTarget }) => onChoose(currentTarget.value)}
      >
        {actions.map((action) => (
          <option key={action} value={action}>
            {action}
          </option>
        ))}
      </select>
    </label>
  );
}
