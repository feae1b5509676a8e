import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../controls/button.tsx';

interface WorkbenchProps {
  readonly title: string;
  readonly status?: ReactNode;
  readonly subtitle: ReactNode;
  readonly actions: ReactNode;
  readonly sidebar: ReactNode;
  readonly children: ReactNode;
}

/** The frame of a plan or a run: a heading with actions, the steps on the left and the chosen one on the right. */
export function Workbench({ title, status, subtitle, actions, sidebar, children }: WorkbenchProps): ReactNode {
  const [showsSidebar, setShowsSidebar] = useState(true);
  return (
    <>
      <div className="workbench-header">
        <IconButton
          icon={showsSidebar ? PanelLeftClose : PanelLeftOpen}
          label={showsSidebar ? 'Hide the steps' : 'Show the steps'}
          onClick={() => setShowsSidebar(!showsSidebar)}
        />
        <div className="workbench-title">
          <div className="row">
            <h1 title={title}>{title}</h1>
            {status}
          </div>
          <p className="muted">{subtitle}</p>
        </div>
        {actions}
      </div>
      <div className="workbench-body">
        {showsSidebar && <div className="sidebar">{sidebar}</div>}
        <div className="detail">{children}</div>
      </div>
    </>
  );
}
