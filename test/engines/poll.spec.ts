import { serveWithInbox } from '../../src/cli/serve.ts';
import { pollInLink } from '../../src/poll/shared/link.ts';
import { estimatePoll } from '../../src/index.ts';
import { codesOf } from '../poll/support.ts';
import { expect, fileOf, site, test } from './support/fixtures.ts';

test('a student answers a poll, and the teacher’s page gives the library’s numbers', async ({ tab }) => {
  await tab.open(site('view=poll'));
  await tab.shows('[data-figure=rehearsal]', 'Square Wave: typically off');
  await tab.click('Start the poll');
  await tab.shows('.join-link', 'join.html');
  const link = await tab.text('.join-link a');

  await tab.visit(link);
  await tab.shows('.inference', 'up to 89% sure');
  await tab.type('input', '7,4');
  await tab.shows('.read-as', '7.5 hours');
  await tab.click('Scramble my answer');
  await tab.click('Copy my code');
  await tab.shows('button', 'Copied');
  const code = await tab.text('.own-code');
  await tab.reload();
  await tab.shows('.own-code', code);

  await tab.visit(site('view=poll'));
  await tab.shows('.count', '0 of 30');
  await tab.type('.code-bar input', '');
  await tab.paste();
  await tab.shows('.count', '1 of 30');
  const poll = pollInLink(link);
  const others = codesOf(
    poll,
    Array.from({ length: 29 }, (_, i) => 5 + (i % 9) / 2),
  );
  await tab.chooseFile(fileOf('form.csv', others.map((other) => `Somebody,${other}\n`).join('')));
  await tab.shows('.count', '30 of 30');
  await tab.type('[aria-label=Stage] label:nth-child(3) input', ' ');
  await tab.settled();
  await tab.click('Options', '//figure[@data-figure="poll-estimate"]');
  await tab.type('[aria-label=Curve] label:last-child input', ' ');
  await tab.press('Escape');
  const rows = String(await tab.exported('poll-estimate', 'CSV'))
    .trim()
    .split(/\r?\n/)
    .slice(1);
  const { x, cdf, lower, upper } = estimatePoll(poll, [code, ...others]);
  expect(rows.map((row) => row.split(',').map(Number))).toEqual(
    Array.from(x, (value, i) =>
      [value, cdf[i], lower[i], upper[i]].map((number) => expect.closeTo(number, 5)),
    ),
  );
  await tab.run(() => localStorage.clear());
});

for (const [name, isOutside] of [
  ['the command’s inbox', false],
  ['an inbox on another origin', true],
])
  test(`a student sends with one tap to ${name}, and the projector hears it`, async ({ tab }) => {
    const command = await serveWithInbox('dist');
    const teacher = isOutside ? site('view=poll') : `${command.url}#view=poll`;
    try {
      await tab.open(teacher);
      if (isOutside) {
        await tab.run(() => {
          const choice = document.querySelector('option[value=inbox]').parentNode;
          choice.value = 'inbox';
          choice.dispatchEvent(new Event('change', { bubbles: true }));
        });
        await tab.type('[placeholder*=ntfy]', `${command.url}inbox/`);
      }
      await tab.click('Mornings');
      await tab.click('Start the poll');
      await tab.shows('.inbox', 'Listening');
      const link = await tab.text('.join-link a');

      await tab.visit(link);
      await tab.click('4');
      await tab.click('Scramble and send');
      await tab.shows('.verdict', `Sent to ${new URL(command.url).host}`);
      const code = await tab.text('.own-code');

      await tab.visit(teacher);
      await tab.shows('.recent', code.slice(0, 3));
      const poll = pollInLink(link);
      await fetch(poll.inbox + poll.id, { method: 'POST', body: codesOf(poll, [2])[0] });
      await tab.shows('.count', '2 of 30');

      await tab.click('Next question');
      await tab.click('Singing');
      await tab.click('Keep for later');
      await tab.shows('.question-list', 'Do you sing');
      await tab.click('Close');
      await tab.click('Question 1 of 2');
      await tab.click('Ask a new class');
      await tab.click('Start the poll');
      await tab.shows('.count', '0 of 30');
      await tab.click('Next question');
      await tab.shows('.join-link', 'sing');
      const next = pollInLink(await tab.text('.join-link a'));
      await fetch(next.inbox + next.id, { method: 'POST', body: codesOf(next, [1])[0] });
      await tab.shows('.count', '1 of 30');
      await tab.run(() => localStorage.clear());
      await tab.visit('about:blank');
    } finally {
      command.close();
    }
  });
