import type { JSX } from 'preact';
import { survey } from '../state/results.js';
import { draft, look, viewed } from '../state/store.js';
import { KINDS, type View } from '../workspace/workspace.js';
import { Icon } from './icon.js';
import { Problems } from './problems.js';
import { SettingsForm } from './settings-form.js';
import { Tabs } from './tabs.js';
import { TextEditor } from './text-editor.js';
import { TITLES } from './words.js';

const editor = viewed('editor');

export function SourcePane(): JSX.Element {
  const chosen = editor.value;
  return (
    <section class="pane source" aria-label="Policy">
      <Tabs
        panel="editor"
        label="Editors"
        ids={[...KINDS, 'settings']}
        chosen={chosen}
        onChoose={(id) => look({ editor: id })}
      >
        {(id) => <Title id={id} />}
      </Tabs>
      <div id="editor" class="panel" role="tabpanel" aria-labelledby={`editor-${chosen}`}>
        {KINDS.map((kind) => (
          <TextEditor key={kind} kind={kind} isShown={kind === chosen} />
        ))}
        {chosen === 'settings' && <SettingsForm />}
      </div>
      <Problems />
    </section>
  );
}

function Title({ id }: { id: View['editor'] }): JSX.Element {
  const isBroken = survey.value?.problems.some(
    (one) => one.editor === id && one.severity === 'error',
  );
  const isUsed = id !== 'settings' && draft.value.texts[id].trim() !== '';
  return (
    <>
      {TITLES[id]}
      {isBroken ? (
        <Icon name="error" label="has errors" />
      ) : (
        isUsed && <span class="dot" title="Has text" />
      )}
    </>
  );
}
