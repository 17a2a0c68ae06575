import { type ComponentType, createElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/translate.ts';
import { useAsync } from '../../state/tasks/use-async.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { Recovery } from '../../ui/feedback/Recovery.tsx';

type Load<Props> = () => Promise<{ default: ComponentType<Props> }>;

/** Unlike React's `lazy`, this forgets a failure, so mounting it again is a real second try. */
function retryable<Props extends object>(load: Load<Props>, placeholder?: ReactNode): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  const loadOnce = async (): Promise<ComponentType<Props>> => (loaded ??= (await load()).default);
  return function Retryable(props) {
    const { value = loaded, error } = useAsync(loadOnce);
    if (error) throw error;
    return value ? createElement(value, props) : placeholder;
  };
}

/** A part of the page whose code is fetched when it is first shown. */
export function lazyPart<Props extends object>(
  part: Text,
  load: Load<Props>,
  placeholder?: ReactNode,
): ComponentType<Props> {
  const Part = retryable(load, placeholder);
  return function LazyPart(props) {
    return (
      <Recovery part={part()}>
        <Part {...props} />
      </Recovery>
    );
  };
}

/** The same for a dialog, whose failure is shown as a dialog too. */
export function lazyDialog<Props extends { onClose: () => void }>(
  title: Text,
  load: Load<Props>,
): ComponentType<Props> {
  const Part = retryable(load);
  return function LazyDialog(props) {
    const frame = (message: ReactNode): ReactNode => (
      <Dialog title={title()} onClose={props.onClose}>
        {message}
      </Dialog>
    );
    return (
      <Recovery frame={frame}>
        <Part {...props} />
      </Recovery>
    );
  };
}
