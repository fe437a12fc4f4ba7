import { render } from 'preact';
import { FIRST_EXAMPLE } from './examples/examples.js';
import { hasEdits, openLink, show } from './state/loading.js';
import { followEdits } from './state/results.js';
import { App } from './ui/app.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/dialog.css';
import './styles/source.css';
import './styles/layout.css';
import './styles/access.css';
import './styles/cards.css';

show(FIRST_EXAMPLE.workspace);
addEventListener('hashchange', () => void openLink());
addEventListener('beforeunload', (event) => {
  if (hasEdits()) event.preventDefault();
});
void openLink().then(() => {
  followEdits();
  render(<App />, document.body);
});
