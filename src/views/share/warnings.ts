// What Share tells someone whose own data is on show.
import { sentences, t } from '../../i18n/translate.ts';
import { FIGURES, type Revealed } from '../../settings/figures.ts';
import type { Settings } from '../../settings/settings.ts';

const whatTickingAdds = (): string =>
  t(
    'Ticking it adds the column’s name and its <b>true, unprotected distribution</b>, which in a small data set shows individual values.',
  );

/** For a link, a snippet or a file, which hold the data only with consent. */
export function linkWarning({ truth }: Settings): string {
  return sentences(
    t('Unless you tick the box, your data is left out, and whoever opens this is told so.'),
    whatTickingAdds(),
    !truth && t('Whoever gets it can switch “Hide the truth” off.'),
  );
}

function whatIsDrawn(revealed: Revealed[]): string {
  if (revealed.includes('values'))
    return t('<b>The picture is drawn from your data, and shows its true values.</b>');
  return sentences(
    revealed.length > 0
      ? t('<b>The picture leaves out your true values, but is not private.</b>')
      : t('None of your values is drawn.'),
    revealed.includes('estimate') && t('A large ε, a GIF’s many frames or the seed can give them away.'),
    revealed.includes('errors') && t('The errors are measured against them.'),
    t('The picture may give the number of people, and the column’s name and bounds.'),
  );
}

/** For a picture of the figure that the settings embed: a paragraph on the picture, and one on its link. */
export function pictureWarning(settings: Settings): string[] {
  return [
    whatIsDrawn(FIGURES[settings.embed[0]].reveals(settings)),
    sentences(t('Its link has the data only if you tick the box.'), whatTickingAdds()),
  ];
}
