import '../styles/tokens.css';
import '../styles/base.css';
import { createRoot } from 'react-dom/client';
import { DATA_ELEMENT } from '../../core/evidence/content.ts';
import { ErrorBoundary } from '../controls/error-boundary.tsx';
import { Loading } from '../controls/states.tsx';
import { openEvidence } from './evidence.ts';
import { EvidenceView } from './evidence-view.tsx';

const root = createRoot(document.getElementById('root') ?? document.body);
root.render(<Loading what="and checking the evidence" />);
void openEvidence(() => JSON.parse(document.getElementById(DATA_ELEMENT)?.textContent ?? '')).then((opened) => {
  document.title = `${'faults' in opened ? 'Not intact' : opened.runs.map(({ state }) => state.id).join(', ')} · Greenbar evidence`;
  root.render(
    <main>
      <ErrorBoundary>
        <EvidenceView opened={opened} />
      </ErrorBoundary>
    </main>,
  );
});
