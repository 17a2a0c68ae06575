import { networkInterfaces } from 'node:os';

/** The names that systems give to containers, virtual machines, VPNs and device-to-device links. */
const VIRTUAL =
  /^(docker|br-|bridge|veth|virbr|vmnet|vmware|vbox|virtualbox|lx[cd]|cni|podman|u?tun|tap|ppp|wg|tailscale|zt|zerotier|awdl|llw)|vpn/i;
const WIRELESS = /^(wl|wi-?fi|en0$)/i;

/** Lower for a network that a room's phones are likelier to be on. */
function rankOf(name: string, address: string): number {
  // A card gives itself 169.254 when no network answers.
  if (address.startsWith('169.254.')) return 3;
  return VIRTUAL.test(name) ? 2 : WIRELESS.test(name) ? 0 : 1;
}

/** This computer's addresses for other devices, the likeliest to be the room's first. */
export function ownAddresses(cards = networkInterfaces()): string[] {
  return Object.entries(cards)
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ internal, family }) => !internal && family === 'IPv4')
        .map(({ address }) => ({ address, rank: rankOf(name, address) })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ address }) => address);
}
