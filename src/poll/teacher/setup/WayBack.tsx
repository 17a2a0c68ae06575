import type { ReactNode } from 'react';
import { msg, t, type Text } from '../../../i18n/translate.ts';
import { HAS_POLL_PAGES, useHosts } from '../lecture/hosts.ts';
import { Select } from '../../../ui/choices.tsx';
import { usePlaceForPhones } from './address.tsx';
import { CODE_SLOT, type Problems, type Route, useDraft } from './draft.ts';
import { Field } from './Field.tsx';

const NAMES: Record<Route, Text> = {
  own: msg('With one tap, to this copy’s inbox'),
  handIn: msg('In a chat, or in person'),
  form: msg('Through your own form'),
  inbox: msg('With one tap, through ntfy'),
};

/** The ways that this copy can get codes back, and the one that is in use. */
export function useRoutes(): { routes: Route[]; route: Route } {
  const hasOwn = useHosts(({ served }) => served?.hasInbox === true);
  const { isHere } = usePlaceForPhones();
  const offered = { own: hasOwn && isHere, handIn: true, form: true, inbox: HAS_POLL_PAGES };
  const routes = (Object.keys(NAMES) as Route[]).filter((route) => offered[route]);
  const chosen = useDraft(({ route }) => route);
  return { routes, route: routes.find((route) => route === chosen) ?? routes[0] };
}

export function WayBack({ problems }: { problems: Problems }): ReactNode {
  const { routes, route } = useRoutes();
  return (
    <>
      <div className="field-row">
        <Select
          label={t('Codes come back')}
          value={route}
          options={routes.map((one) => [one, NAMES[one]] as const)}
          onChange={(chosen) => useDraft.setState({ route: chosen })}
        />
        {route === 'handIn' && (
          <Field
            field="handIn"
            label={t('Tell students where')}
            placeholder={t('Post it in the chat')}
            dir="auto"
            problems={problems}
          />
        )}
      </div>
      {route === 'form' && (
        <Field
          field="form"
          label={t('Its prefilled link, with {slot} typed as the answer', { slot: CODE_SLOT })}
          placeholder="https://forms.example.org/poll?answer={code}"
          inputMode="url"
          problems={problems}
        />
      )}
      {route === 'inbox' && (
        <>
          <Field
            field="inbox"
            label={t('The server’s address')}
            placeholder="https://ntfy.example.org/"
            inputMode="url"
            problems={problems}
          />
          <p className="hint">
            {t(
              'ntfy is a public message relay: it sees each code with the sender’s network address and the time, and anyone with the poll’s link can read or add codes. A campus may count as one sender, and ntfy.sh takes 60 codes at once from one, then one every 5 seconds, up to 250 a day.',
            )}
          </p>
        </>
      )}
    </>
  );
}
