import { Component, type ReactNode } from 'react';

interface RecoveryProps {
  /** A change of this value tries the children again. */
  retryOn: unknown;
  children: ReactNode;
}

/** Says what went wrong instead of leaving a blank page, as when a view cannot be fetched. */
export class Recovery extends Component<RecoveryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override componentDidUpdate({ retryOn }: RecoveryProps): void {
    if (this.state.error && retryOn !== this.props.retryOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <p className="notice" role="alert">
        This part of the page could not be shown ({error.message}). Go back, or check the connection and
        reload; your settings are in the address.
      </p>
    );
  }
}
