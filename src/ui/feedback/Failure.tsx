import { type ReactNode, useEffect } from 'react';
import { t } from '../../i18n/translate.ts';

/** What went wrong, with a way to try again. It also tries by itself when the connection comes back. */
export function Failure({ onRetry, children }: { onRetry: () => void; children: ReactNode }): ReactNode {
  useEffect(() => {
    addEventListener('online', onRetry);
    return () => removeEventListener('online', onRetry);
  }, [onRetry]);
  return (
    <div className="notice failure" role="alert">
      <p>{children}</p>
      <button type="button" onClick={onRetry}>
        {t('Try again')}
      </button>
    </div>
  );
}
