import { Component, type ReactNode } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { Failure } from './Failure.tsx';

interface RecoveryProps {
  /** The children's name, if they have one. */
  part?: string;
  /** A change of this value tries the children again. */
  retryOn?: unknown;
  /** What to put around the message. */
  frame?: (message: ReactNode) => ReactNode;
  children: ReactNode;
}

/** Shows a part's failure in its own place, so that the rest of the page lives on. */
export class Recovery extends Component<RecoveryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  private readonly retry = (): void => this.setState({ error: undefined });

  override componentDidUpdate({ retryOn }: RecoveryProps): void {
    if (this.state.error && retryOn !== this.props.retryOn) this.retry();
  }

  override render(): ReactNode {
    const { part, frame, children } = this.props;
    if (!this.state.error) return children;
    const message = (
      <Failure onRetry={this.retry}>
        {sentences(
          part ? t('“{part}” could not be shown.', { part }) : t('This could not be shown.'),
          causeOf(this.state.error),
        )}
      </Failure>
    );
    return frame ? frame(message) : message;
  }
}
