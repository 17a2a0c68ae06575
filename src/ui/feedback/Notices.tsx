import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';

export function Notices({
  notices,
  onDismiss,
}: {
  notices: string[];
  onDismiss: (notice: string) => void;
}): ReactNode {
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <div className="notice" key={notice}>
          <p>{notice}</p>
          <button type="button" className="quiet" onClick={() => onDismiss(notice)}>
            {t('Dismiss')}
          </button>
        </div>
      ))}
    </div>
  );
}
