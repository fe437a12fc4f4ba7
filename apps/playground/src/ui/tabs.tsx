import type { ComponentChildren, JSX } from 'preact';

interface Props<Id extends string> {
  /** The id of the panel that the tabs fill. */
  readonly panel: string;
  readonly label: string;
  readonly ids: readonly Id[];
  readonly chosen: Id;
  readonly onChoose: (id: Id) => void;
  readonly children: (id: Id) => ComponentChildren;
}

export function Tabs<Id extends string>(props: Props<Id>): JSX.Element {
  const { panel, label, ids, chosen, onChoose, children } = props;
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = ids.indexOf(chosen);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    const next = to === undefined || event.altKey ? undefined : ids.at(to % ids.length);
    if (next === undefined) return;
    event.preventDefault();
    onChoose(next);
    document.getElementById(`${panel}-${next}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {ids.map((id) => (
        <button
          key={id}
          id={`${panel}-${id}`}
          role="tab"
          aria-controls={panel}
          aria-selected={id === chosen}
          tabIndex={id === chosen ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {children(id)}
        </button>
      ))}
    </div>
  );
}
