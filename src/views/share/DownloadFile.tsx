import { type ReactNode, useState } from 'react';
import { causeOf } from '../../i18n/causes.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Settings } from '../../settings/settings.ts';
import { download } from '../../ui/export/download.ts';
import { formatCount } from '../../i18n/format.ts';
import { figureFile } from './figure-file.ts';

interface DownloadFileProps {
  label: string;
  fileName: string;
  /** Missing while there is nothing to save. */
  settings?: Settings;
  name: string;
  /** The public explorer that the file links to. */
  home?: string;
}

export function DownloadFile(props: DownloadFileProps): ReactNode {
  const { label, fileName, settings, name, home = '' } = props;
  const [outcome, setOutcome] = useState<{ text: string; isProblem?: boolean }>();
  const save = async (wanted: Settings): Promise<void> => {
    setOutcome({ text: t('Making the file…') });
    try {
      const file = await figureFile(wanted, name, home);
      download(fileName, file);
      setOutcome({ text: t('Saved, {size} kB.', { size: formatCount(file.size / 1000) }) });
    } catch (error) {
      setOutcome({
        text: sentences(t('The file could not be made.'), causeOf(error)),
        isProblem: true,
      });
    }
  };
  return (
    <div className="actions">
      <button
        type="button"
        className={settings?.embed.length ? 'primary' : undefined}
        disabled={!settings}
        onClick={() => settings && void save(settings)}
      >
        {label}
      </button>
      <span className={outcome?.isProblem ? 'hint problem' : 'hint'} role="status">
        {outcome?.text}
      </span>
    </div>
  );
}
