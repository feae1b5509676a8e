import './controls.css';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface ChoiceProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly note: string;
  readonly children: ReactNode;
}

/** One way to begin, as a card in `.choices`. */
export function Choice({ icon: Icon, title, note, children }: ChoiceProps): ReactNode {
  return (
    <section>
      <h2 className="row">
        <Icon />
        {title}
      </h2>
      <p className="muted">{note}</p>
      <div>{children}</div>
    </section>
  );
}
