import { vi } from 'vitest';
import { freePort } from '../support/ports.ts';
import { type Browser, CAPABILITIES, PATIENCE_MS, scriptCall, start, WINDOW } from './browser.ts';

/** WebKitGTK over HTTP, in a display of its own, and with the stack that Safari's workers have. */
export async function openWebKit(): Promise<Browser> {
  const port = await freePort();
  const end = await start('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    JSC_maxPerThreadStackUsage: `${512 << 10}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error} ${value.message}: ${JSON.stringify(body)}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => send('/status'), PATIENCE_MS);
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch: CAPABILITIES } });
    session = `/session/${sessionId}`;
    await send(`${session}/window/rect`, WINDOW);
  } catch (error) {
    await end();
    throw error;
  }

  async function act(element: string, action: string, body: object) {
    const found = await send(`${session}/element`, { using: 'xpath', value: element });
    return send(`${session}/element/${Object.values(found)[0]}/${action}`, body);
  }

  return {
    goto: (url) => send(`${session}/url`, { url }),
    click: (element) => act(element, 'click', {}),
    type: (element, text) => act(element, 'value', { text }),
    evaluate: (script, text) => send(`${session}/execute/sync`, scriptCall(script, text)),
    close: () => send(session, undefined, 'DELETE').finally(end),
  };
}
