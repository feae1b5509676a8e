import { useMutation } from '@tanstack/react-query';
import { ChevronDown, Download } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { download } from '../api/client.ts';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { Loaded } from '../controls/states.tsx';

export function ExportMenu({ run }: { run: string }): ReactNode {
  const menuId = useId();
  const formats = useCall('exports/formats', {});
  const save = useMutation({ mutationFn: (format: string) => download('exports/download', { run, format }) });
  return (
    <>
      <Button icon={Download} popoverTarget={menuId} disabled={save.isPending}>
        {save.isPending ? 'Exporting…' : 'Export'}
        <ChevronDown />
      </Button>
      <div id={menuId} className="menu" popover="auto">
        <Loaded query={formats} what="the formats">
          {(choices) =>
            choices.map(({ name, label, extension }) => (
              <button
                key={name}
                type="button"
                popoverTarget={menuId}
                popoverTargetAction="hide"
                onClick={() => save.mutate(name)}
              >
                {label} <span className="muted">.{extension}</span>
              </button>
            ))
          }
        </Loaded>
      </div>
      <FailureDialog title="The run could not be exported" action={save} />
    </>
  );
}
