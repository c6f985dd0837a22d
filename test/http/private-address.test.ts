import { expect, it } from 'vitest';
import { isPrivateAddress } from '../../src/http/private-address.ts';

// Only text is classified here. The ranges are those of RFC 6890.
it.each([
	...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.9.9.9', '169.254.1.1', '172.31.255.255', '192.168.0.1', '239.0.0.1'],
	...['::', '::1', 'fe80::1', 'fd00::1', '::ffff:10.0.0.1', '::ffff:7f00:1', '64:ff9b::a00:1', '2002:c0a8:1::1'],
])('%s is private', (address) => {
	expect(isPrivateAddress(address)).toBe(true);
});

it.each(['11.0.0.1', '172.32.0.1', '2a00::1', '::ffff:11.0.0.1', '64:ff9b::b00:1'])('%s is public', (address) => {
	expect(isPrivateAddress(address)).toBe(false);
});
