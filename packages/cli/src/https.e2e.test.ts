import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, project } from '../../../test-fixtures/project.js';
import { htmlPage, redirect, serve } from '../../../test-fixtures/server.js';

function selfSigned(name = 'IP:127.0.0.1') {
  const cwd = project();
  const command = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=Tidewater -addext subjectAltName=${name} -keyout key.pem -out cert.pem`;
  execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' });
  const file = join(cwd, 'cert.pem');
  return { file, tls: { key: readFileSync(join(cwd, 'key.pem')), cert: readFileSync(file) } };
}

/** Node reads NODE_EXTRA_CA_CERTS only as it starts, and the server needs this process to stay responsive. */
function run(args, trusted) {
  const env = { ...process.env, NO_COLOR: '1', NODE_EXTRA_CA_CERTS: trusted, NODE_TLS_REJECT_UNAUTHORIZED: undefined };
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...args], { cwd: project(), env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const checkLinks = (url) => ['check', url, '--only', 'link-broken', '--format', 'json'];

test('crawls a site whose certificate is trusted, from its HTTP address too', async () => {
  const { file, tls } = selfSigned();
  const site = await serve({ '/': htmlPage(['/plans', '/gone']), '/plans': htmlPage() }, tls);
  const plain = await serve({ '/': redirect(site.url) });
  for (const url of [site.url, plain.url]) {
    const { status, stdout } = await run(checkLinks(url), file);
    const { findings, pages } = JSON.parse(stdout);
    expect(findings).toMatchObject([{ file: site.url, data: { target: `${site.origin}/gone`, status: 404 } }]);
    expect(pages.map((page) => page.file)).toContain(`${site.origin}/plans`);
    expect(status).toBe(1);
  }
});

test('validates a page over HTTPS', async () => {
  const { file, tls } = selfSigned();
  const data = '<script type="application/ld+json">{"@context":"https://schema.org","@type":"Person"}</script>';
  const site = await serve({ '/': htmlPage([], data) }, tls);
  const { stdout } = await run(['validate', site.url, '--format', 'json'], file);
  expect(JSON.parse(stdout)).toMatchObject({ file: site.url, items: [{ type: 'Person' }] });
});

test.each(['check', 'validate'])('%s says in one line how to trust a self-signed certificate', async (command) => {
  const site = await serve({ '/': htmlPage() }, selfSigned().tls);
  const { status, stderr } = await run([command, site.url]);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(/127\.0\.0\.1.*self-signed.*NODE_EXTRA_CA_CERTS/)]);
  expect(status).toBe(2);
  expect(site.requests).toEqual([]);
});

test('refuses a trusted certificate that names another host', async () => {
  const { file, tls } = selfSigned('DNS:tidewater.example');
  const site = await serve({ '/': htmlPage() }, tls);
  expect(await run(['check', site.url], file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the TLS certificate is for another host'),
  });
});

test('an untrusted link is a finding, and the rest is checked', async () => {
  const other = await serve({ '/': htmlPage() }, selfSigned().tls);
  const { file, tls } = selfSigned();
  const site = await serve({ '/': htmlPage([other.url]) }, tls);
  const { stdout } = await run([...checkLinks(site.url), '--external'], file);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { rule: 'link-broken', file: site.url, message: expect.stringContaining('the TLS certificate is') },
  ]);
});
