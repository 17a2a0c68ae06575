import { expect, test } from 'vitest';
import { isOnInternet, relativeAddress } from '../../src/views/share/address.ts';

test.each([
  ['/ldp', '/ldp/'],
  ['ldp', 'ldp/'],
  ['tools/v1.2', 'tools/v1.2/'],
  ['../ldp/#v=1', '../ldp/'],
  ['./', './'],
  ['figures.html', 'figures.html'],
  ['', undefined],
  ['example.org/ldp', undefined],
  ['localhost:4173', undefined],
  ['javascript:alert(1)', undefined],
  ['C:\\blog\\ldp', undefined],
])('“%s” as an address from the post is %s', (typed, address) =>
  expect(relativeAddress(typed)).toBe(address),
);

test('a post’s readers cannot reach a computer or a private network', () => {
  const hidden = [
    'localhost',
    '127.0.0.1',
    '10.1.2.3',
    '172.16.0.9',
    '192.168.1.4',
    '[fd00::1]',
    'lab',
    'my.local',
  ];
  const open = ['example.org', '10.example.org', '172.32.0.9', '[2001:db8::1]', 'local.example.org'];
  expect([...hidden, ...open].filter((host) => isOnInternet(`http://${host}:8080/`))).toEqual(open);
  expect(isOnInternet('file:///home/me/explorer.html')).toBe(false);
});
