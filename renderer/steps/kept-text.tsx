import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { KeptFile } from '../../core/api/contract.ts';
import { useCall } from '../api/hooks.ts';
import { Empty, Loaded, Notice } from '../controls/states.tsx';

interface KeptProps {
  readonly run: string;
  readonly file: KeptFile;
}

export function KeptText({ run, file, children }: KeptProps & { children: (text: string) => ReactNode }): ReactNode {
  return (
    <Loaded query={useCall('files/text', { run, sha256: file.sha256 })} what="the file">
      {({ text, truncated }) => (
        <div className="scroll sheet">
          {truncated && (
            <Notice tone="warn">Only the start is shown. The whole file is {file.path} in the run's folder.</Notice>
          )}
          {children(text)}
        </div>
      )}
    </Loaded>
  );
}

export function KeptLog(props: KeptProps): ReactNode {
  return (
    <KeptText {...props}>
      {(text) =>
        text === '' ? <Empty icon={FileText} title="This file is empty" /> : <pre className="kept-log">{text}</pre>
      }
    </KeptText>
  );
}
