import type { ReactNode } from 'react';
import { HAS_POLL_PAGES, useHosts } from '../../state/poll-hosts.ts';
import { Select } from '../../ui/choices.tsx';
import { usePlaceForPhones } from './address.tsx';
import { type Problems, type Route, useDraft } from './draft.ts';
import { Field } from './Field.tsx';

const NAMES: Record<Route, string> = {
  own: 'With one tap, to this copy’s inbox',
  handIn: 'In a chat, or in person',
  form: 'Through your own form',
  inbox: 'With one tap, through an ntfy server',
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
      <div className={route === 'handIn' ? 'side-by-side' : undefined}>
        <Select
          label="Codes come back"
          value={route}
          options={routes.map((one) => [one, NAMES[one]] as const)}
          onChange={(chosen) => useDraft.setState({ route: chosen })}
        />
        {route === 'handIn' && (
          <Field
            field="handIn"
            label="Tell students where"
            placeholder="Post it in the chat"
            dir="auto"
            problems={problems}
          />
        )}
      </div>
      {route === 'form' && (
        <Field
          field="form"
          label="Its prefilled link, with {code} typed as the answer"
          placeholder="https://forms.example.org/poll?answer={code}"
          inputMode="url"
          problems={problems}
        />
      )}
      {route === 'inbox' && (
        <>
          <Field
            field="inbox"
            label="The server’s address"
            placeholder="https://ntfy.example.org/"
            inputMode="url"
            problems={problems}
          />
          <p className="hint">
            ntfy is a public message relay: it sees each code with the sender’s network address and the time,
            and anyone with the poll’s link can read or add codes. A campus may count as one sender, and
            ntfy.sh takes 60 codes at once from one, then one every 5 seconds, up to 250 a day.
          </p>
        </>
      )}
    </>
  );
}
