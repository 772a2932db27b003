import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:https';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { generateCertificates } from 'office-addin-dev-certs';

const COMMAND = path.join(__dirname, '../../lib/cli.js');

/** Runs the built command to its end. */
export const lotwise = (...words) =>
  spawnSync(process.execPath, [COMMAND, ...words], { encoding: 'utf8', timeout: 30_000 });

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts `lotwise serve` with a throwaway certificate, so that nothing is installed on this computer. */
export async function startServing(command = COMMAND) {
  const folder = mkdtempSync(path.join(tmpdir(), 'lotwise-'));
  const [ca, cert, key] = ['ca.crt', 'localhost.crt', 'localhost.key'].map((file) => path.join(folder, file));
  await generateCertificates(ca, cert, key);
  const port = await freePort();
  const options = ['--port', String(port), '--cert', cert, '--key', key];
  const child = spawn(process.execPath, [command, 'serve', ...options], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [greeting] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  return {
    port,
    options,
    greeting: String(greeting),
    async request(target, method = 'GET') {
      const sent = request({
        host: '127.0.0.1',
        servername: 'localhost',
        port,
        path: target,
        method,
        ca: readFileSync(ca),
      }).end();
      const [response] = await once(sent, 'response');
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
    stop() {
      child.kill();
      rmSync(folder, { recursive: true });
    },
  };
}
