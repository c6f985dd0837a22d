// `npm run wordpress`: serves the demo's content from a real WordPress until it is stopped. PORT chooses the port.
import { importDemo } from './demo.ts';
import { startWordPress } from './index.ts';

const wordpress = await startWordPress({ port: Number(process.env.PORT ?? 0) });
await importDemo(wordpress);
console.log(JSON.stringify({ version: 1, url: wordpress.url, ...wordpress.editor }));
