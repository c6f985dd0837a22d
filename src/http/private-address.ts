import { BlockList, isIP } from 'node:net';

/** IANA's special-purpose ranges that are not globally reachable, and multicast. */
const SPECIAL_IPV4: [string, number][] = [
	['0.0.0.0', 8],
	['10.0.0.0', 8],
	['100.64.0.0', 10],
	['127.0.0.0', 8],
	['169.254.0.0', 16],
	['172.16.0.0', 12],
	['192.0.0.0', 24],
	['192.0.2.0', 24],
	['192.168.0.0', 16],
	['198.18.0.0', 15],
	['198.51.100.0', 24],
	['203.0.113.0', 24],
	['224.0.0.0', 3],
];

const special = new BlockList();
for (const [address, bits] of SPECIAL_IPV4) {
	special.addSubnet(address, bits, 'ipv4');
	// NAT64 and 6to4 carry an IPv4 address, and are as private as it is. BlockList sees through ::ffff: itself.
	special.addSubnet(`64:ff9b::${address}`, 96 + bits, 'ipv6');
	const [a = 0, b = 0, c = 0] = address.split('.').map(Number);
	special.addSubnet(`2002:${(a * 256 + b).toString(16)}:${(c * 256).toString(16)}::`, 16 + bits, 'ipv6');
}
special.addSubnet('2001::', 32, 'ipv6');
special.addSubnet('2001:db8::', 32, 'ipv6');

const routedIpv6 = new BlockList();
routedIpv6.addSubnet('2000::', 3, 'ipv6');
routedIpv6.addSubnet('64:ff9b::', 96, 'ipv6');
routedIpv6.addSubnet('::ffff:0:0', 96, 'ipv6');

/** Whether an IP address is outside the public internet. What is no address counts as private. */
export function isPrivateAddress(address: string): boolean {
	const version = isIP(address);
	if (version === 4) return special.check(address, 'ipv4');
	return version !== 6 || !routedIpv6.check(address, 'ipv6') || special.check(address, 'ipv6');
}
