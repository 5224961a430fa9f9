import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const SERVER = createRequire(import.meta.url).resolve('yaml-language-server/bin/yaml-language-server');

interface Diagnostic {
  range: { start: { line: number } };
  message: string;
}

/** yaml-language-server as an editor runs it, with one schema from a file, and none from the network. */
export async function startLanguageServer(schema: object) {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-'));
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  writeFileSync(join(folder, 'schema.json'), JSON.stringify(schema));
  const settings = {
    validate: true,
    completion: true,
    hover: true,
    schemaStore: { enable: false },
    kubernetesCRDStore: { enable: false },
    schemas: { [uriOf('schema.json')]: '*.yaml' },
  };

  const server = spawn(process.execPath, [SERVER, '--stdio'], { env: {}, stdio: ['pipe', 'pipe', 'inherit'] });
  const waiting = new Map<string | number, (result: unknown) => void>();
  const waitFor = <T>(key: string | number) => new Promise<T>((resolve) => waiting.set(key, resolve as () => void));
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let count = 0;
  const ask = <T>(method: string, params: object) => {
    send({ id: ++count, method, params });
    return waitFor<T>(count);
  };

  let buffer = Buffer.alloc(0);
  server.stdout.on('data', (chunk: Buffer) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1', 0, 64)));) {
      const end = head[0].length + Number(head[1]);
      if (buffer.length < end) return;
      const { id, method, params, result } = JSON.parse(buffer.toString('utf8', head[0].length, end));
      buffer = buffer.subarray(end);
      if (method === undefined) waiting.get(id)?.(result);
      else if (method === 'textDocument/publishDiagnostics') waiting.get(params.uri)?.(params.diagnostics);
      else if (method === 'workspace/configuration') {
        send({
          id,
          result: params.items.map(({ section }: { section: string }) => (section === 'yaml' ? settings : {})),
        });
        waiting.get(method)?.(undefined);
      } else if (id !== undefined) send({ id, result: null });
    }
  });

  const configured = waitFor('workspace/configuration');
  await ask('initialize', {
    processId: process.pid,
    rootUri: uriOf(''),
    capabilities: { workspace: { configuration: true } },
  });
  send({ method: 'initialized', params: {} });
  await configured;

  const open = async (text: string) => {
    const uri = uriOf(`${++count}.yaml`);
    send({ method: 'textDocument/didOpen', params: { textDocument: { uri, languageId: 'yaml', version: 1, text } } });
    return { uri, diagnostics: await waitFor<Diagnostic[]>(uri) };
  };
  /** `|` in the text is the cursor. */
  const askAtCursor = async <T>(method: string, text: string) => {
    const lines = text.slice(0, text.indexOf('|')).split('\n');
    const { uri } = await open(text.replace('|', ''));
    return ask<T>(method, {
      textDocument: { uri },
      position: { line: lines.length - 1, character: lines.at(-1)!.length },
    });
  };
  return {
    diagnose: async (text: string) =>
      (await open(text)).diagnostics.map(({ range, message }) => ({ line: range.start.line + 1, message })),
    complete: async (text: string) =>
      (await askAtCursor<{ items: { label: string }[] }>('textDocument/completion', text)).items.map(
        ({ label }) => label,
      ),
    hover: async (text: string) =>
      (await askAtCursor<{ contents: { value: string } }>('textDocument/hover', text)).contents.value,
    async stop() {
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
