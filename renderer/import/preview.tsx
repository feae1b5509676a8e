import type { ReactNode } from 'react';
import type { ImportPreview, PreviewedStep } from '../../core/api/contract.ts';
import { plural } from '../../core/words.ts';
import { Notice } from '../controls/states.tsx';

function StepRow({ step: { id, title, kind, rows, todo, text } }: { step: PreviewedStep }): ReactNode {
  const work = rows > 0 ? `${plural(rows, 'row')} to tick` : 'Manual';
  return (
    <details>
      <summary>
        <code>{id}</code>
        <span className="grow">{title}</span>
        {todo && <span className="import-todo">To finish</span>}
        <span className="muted">{kind === 'job' ? 'Job' : work}</span>
      </summary>
      {todo && <p className="import-todo">{todo}</p>}
      <p>{text}</p>
    </details>
  );
}

export function Preview({ preview: { title, steps, leftOut, warning } }: { preview: ImportPreview }): ReactNode {
  return (
    <>
      {warning && <Notice tone="warn">{warning}</Notice>}
      <p role="status">
        <strong>{title}</strong>: {plural(steps.length, 'step')}. It cannot pass until you finish{' '}
        {steps.filter(({ todo }) => todo).length} of them.
      </p>
      <section className="import-steps" aria-label="Preview">
        {steps.map((step) => (
          <StepRow key={step.id} step={step} />
        ))}
        {leftOut.length > 0 && (
          <details>
            <summary className="muted">Left out as page headers or contents: {plural(leftOut.length, 'line')}</summary>
            <p>{leftOut.join('\n')}</p>
          </details>
        )}
      </section>
    </>
  );
}
