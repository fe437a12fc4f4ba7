import type { JSX } from 'preact';
import { configure, draft } from '../state/store.js';

const SWITCHES = [
  [
    'oslo',
    'Answer as oslo.policy does',
    "compat: 'oslo'. Mistakes that it lets pass become warnings.",
  ],
  [
    'protectionsNameRules',
    'Protections name rules',
    "protectionFormat: 'policies'. Otherwise they list roles.",
  ],
  [
    'enforceNewDefaults',
    'Enforce new defaults',
    "Without it, a default's deprecated rule lets callers in too.",
  ],
  ['enforceScope', 'Enforce scope', 'Without it, the scope types of the defaults are ignored.'],
] as const;

export function SettingsForm(): JSX.Element {
  const { settings } = draft.value;
  return (
    <div class="settings">
      {SWITCHES.map(([name, title, help]) => (
        <label key={name} class="switch">
          <input
            type="checkbox"
            checked={settings[name]}
            onChange={({ currentTarget }) => configure({ [name]: currentTarget.checked })}
          />
          <strong>{title}</strong> <span class="muted">{help}</span>
        </label>
      ))}
      <label>
        <strong>Kinds of custom check</strong>
        <span class="muted">
          The service has their code, so here they are unknown. Any other kind names a credential.
        </span>
        <input
          type="text"
          placeholder="plan, field"
          spellcheck={false}
          value={settings.checkKinds}
          onInput={({ currentTarget }) => configure({ checkKinds: currentTarget.value })}
        />
      </label>
    </div>
  );
}
