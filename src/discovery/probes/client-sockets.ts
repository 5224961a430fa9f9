import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import type { Session } from './session.js';

const CHANNEL = 'net.client.socket';
const running = new AsyncLocalStorage<Session>();

/**
 * For a client that cannot be handed a socket: the first that it opens during `work` is the session's. A second one,
 * which is how a server's redirect shows, is closed before it connects, as no observer listed its address.
 */
export async function withClientSockets<Output>(session: Session, work: () => Promise<Output>): Promise<Output> {
  let opened = 0;
  const onSocket = (message: unknown): void => {
    if (running.getStore() !== session) return;
    if (++opened > 1) session.fail(new Error('the server redirects to another address, which is not followed'));
    session.watch((message as { socket: Socket }).socket);
  };
  subscribe(CHANNEL, onSocket);
  try {
    return await running.run(session, work);
  } finally {
    unsubscribe(CHANNEL, onSocket);
  }
}
