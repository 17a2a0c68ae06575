import { checkNumber, checkRandom, reject } from '../api/check.ts';
import { cryptoRandom, type Random } from '../random/generator.ts';
import { channelOf } from './channel.ts';
import { writeCode } from './code.ts';
import { checkPoll, domainOf, type Poll } from './poll.ts';
import { scaleOf } from './scale.ts';

/** One person's ε-private code. Each call spends ε again. */
export function respond(poll: Poll, value: number, random: Random = cryptoRandom): string {
  checkPoll(poll);
  const [min, max] = domainOf(poll);
  if (poll.mechanism === 'coin' && value !== 0 && value !== 1)
    reject('value', '0 for no or 1 for yes', value);
  checkNumber('value', value, { min, max });
  checkRandom(random);
  const checked = (): number => {
    const drawn = random();
    return drawn >= 0 && drawn < 1 ? drawn : reject('random()', 'a number in [0, 1)', drawn);
  };
  const { favoured, randomise } = channelOf(poll);
  return writeCode(poll, randomise(scaleOf(poll).cellOf(value), checked), favoured.length, checked);
}
