import { Component, type ReactNode } from 'react';
import { Failure } from './states.tsx';

/** Keeps a fault in one view from blanking the whole window. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <Failure title="This view could not be drawn. Reload the page." error={error} />
    ) : (
      this.props.children
    );
  }
}
