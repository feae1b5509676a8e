import { Archive, ChevronRight, FileCheck, FolderOpen, GitCompareArrows, Moon, Sun } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useCall } from '../api/hooks.ts';
import { IconButton } from '../controls/button.tsx';
import logo from './logo.svg';
import { hrefOf, type Place, usePlace } from './place.ts';
import { ShortcutsButton } from './shortcuts-button.tsx';
import { chooseTheme, useTheme } from './theme.ts';
import { TrustButton } from './trust.tsx';

/** These pages belong to no plan, and have links of their own. */
function standsApart({ view }: Place): boolean {
  return view === 'archive' || view === 'compare' || view === 'evidence' || view === 'workspaces';
}

function trailTo({ plan, run, step, view }: Place, home: string): { label: string; place: Place }[] {
  if (standsApart({ view })) return [{ label: home, place: {} }];
  return [
    { label: home, place: {} },
    ...(plan ? [{ label: plan, place: { plan } }] : []),
    ...(run ? [{ label: `Run ${run}`, place: { plan, run } }] : []),
    ...(step ? [{ label: step, place: { plan, run, step } }] : []),
  ];
}

export function TopBar(): ReactNode {
  const here = usePlace();
  const state = useCall('workspace/describe', {}).data;
  const workspace = state?.open;
  const trail = trailTo(here, state && !workspace ? 'Start' : 'Plans');
  const currentIf = (isHere: boolean): 'page' | undefined => (isHere ? 'page' : undefined);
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
            <a href={hrefOf(place)} aria-current={currentIf(index === trail.length - 1 && !standsApart(here))}>
              {label}
            </a>
          </Fragment>
        ))}
      </nav>
      {workspace && (
        <a className="bar-link" href={hrefOf({ view: 'archive' })} aria-current={currentIf(here.view === 'archive')}>
          <Archive />
          Archive
        </a>
      )}
      <a className="bar-link" href={hrefOf({ view: 'compare' })} aria-current={currentIf(here.view === 'compare')}>
        <GitCompareArrows />
        Compare files
      </a>
      <a className="bar-link" href={hrefOf({ view: 'evidence' })} aria-current={currentIf(here.view === 'evidence')}>
        <FileCheck />
        Open evidence
      </a>
      {workspace && (
        <a
          className="bar-link"
          href={hrefOf({ view: 'workspaces' })}
          title={`Switch from ${workspace.folder}`}
          aria-label={`Switch workspace: ${workspace.name}`}
          aria-current={currentIf(here.view === 'workspaces')}
        >
          <FolderOpen />
          <span>{workspace.name}</span>
        </a>
      )}
      {workspace && <TrustButton workspace={workspace} />}
      <ShortcutsButton />
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={() => chooseTheme(isDark ? 'light' : 'dark')}
      />
    </header>
  );
}
