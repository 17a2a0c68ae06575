import type { ReactNode } from 'react';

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
            Dismiss
          </button>
        </div>
      ))}
    </div>
  );
}
