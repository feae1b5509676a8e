import { ChevronRight, FolderOpen, Moon, Sun } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useCall } from '../api/hooks.ts';
import { IconButton } from '../controls/button.tsx';
import logo from './logo.svg';
import { hrefOf, type Place, usePlace } from './place.ts';
import { chooseTheme, useTheme } from './theme.ts';

function trailTo({ plan, run, step }: Place): { label: string; place: Place }[] {
  return [
    { label: 'Plans', place: {} },
    ...(plan ? [{ label: plan, place: { plan } }] : []),
    ...(run ? [{ label: `Run ${run}`, place: { plan, run } }] : []),
    ...(step ? [{ label: step, place: { plan, run, step } }] : []),
  ];
}

export function TopBar(): ReactNode {
  const trail = trailTo(usePlace());
  const workspace = useCall('workspace/describe', {}).data;
  const isDark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <span className="brand">
        <img src={logo} alt="" width={20} height={20} />
        Greenbar
      </span>
      <nav className="trail" aria-label="Where you are">
        {trail.map(({ label, place }, index) => (
          <Fragment key={hrefOf(place)}>
            {index > 0 && <ChevronRight />}
            <a href={hrefOf(place)} aria-current={index === trail.length - 1 ? 'page' : undefined}>
              {label}
            </a>
          </Fragment>
        ))}
      </nav>
      {workspace && (
        <span className="workspace-name" title={workspace.folder}>
          <FolderOpen />
          {workspace.name}
        </span>
      )}
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={() => chooseTheme(isDark ? 'light' : 'dark')}
      />
    </header>
  );
}
