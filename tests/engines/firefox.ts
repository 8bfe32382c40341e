import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePort } from '../support/ports.ts';
import { type Browser, CAPABILITIES, PATIENCE_MS, scriptCall, start, WINDOW } from './browser.ts';

/** Marionette frames each message as `LENGTH:JSON`. */
async function* messagesFrom(socket: Socket) {
  let received = Buffer.alloc(0);
  for await (const chunk of socket) {
    received = Buffer.concat([received, chunk]);
    const start = received.indexOf(':') + 1;
    const end = start + Number.parseInt(received.toString('ascii', 0, start), 10);
    if (!(received.length >= end)) continue;
    yield JSON.parse(received.toString('utf8', start, end));
    received = received.subarray(end);
  }
}

/** Gives the function that sends a command. Each must be answered before the next is sent. */
async function greet(port: number) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const messages = messagesFrom(socket);
  await messages.next();
  return async (command: string, parameters: object) => {
    const message = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
}

/** Firefox with a new profile, over Marionette, the WebDriver server that is built into it. */
export async function openFirefox(): Promise<Browser> {
  const port = await freePort();
  const profile = mkdtempSync(join(tmpdir(), 'glassbox-firefox-'));
  writeFileSync(join(profile, 'user.js'), `user_pref("marionette.port", ${port});\n`);
  const words = ['--headless', '--marionette', '--no-remote', '--profile', profile];
  const end = await start('firefox-esr', words);
  const close = () => end().then(() => rmSync(profile, { recursive: true, maxRetries: 10 }));

  let send: Awaited<ReturnType<typeof greet>>;
  try {
    send = await vi.waitFor(() => greet(port), PATIENCE_MS);
    await send('NewSession', CAPABILITIES);
    await send('SetWindowRect', WINDOW);
  } catch (error) {
    await close();
    throw error;
  }

  async function act(element: string, command: string, parameters: object) {
    const found = await send('FindElement', { using: 'xpath', value: element });
    return send(command, { id: Object.values(found)[0], ...parameters });
  }

  return {
    goto: (url) => send('Navigate', { url }),
    click: (element) => act(element, 'ElementClick', {}),
    type: (element, text) => act(element, 'ElementSendKeys', { text }),
    evaluate: (script, text) => send('ExecuteScript', scriptCall(script, text)),
    close,
  };
}
