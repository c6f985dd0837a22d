// Stands in for Netlify or Vercel: `node run-function.mjs HANDLER` serves a built function on loopback.
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const { default: exported } = await import(pathToFileURL(process.argv[2]).href);
const handle = exported.fetch ?? exported;

const server = createServer(async (request, response) => {
	const { method, headers } = request;
	const body = method === 'POST' ? request : undefined;
	const asked = new Request(`http://${headers.host}${request.url}`, { method, headers, body, duplex: 'half' });
	try {
		const answer = await handle(asked, { ip: '127.0.0.1' });
		const bytes = Buffer.from(await answer.arrayBuffer());
		response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(bytes);
	} catch (error) {
		response.writeHead(500).end(error.stack);
	}
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
