// Runs inside a network namespace, keeps it alive, and hands its parent sockets that were opened there.
import net from 'node:net';

process.on('disconnect', () => process.exit());
process.on('message', ({ id, action, host, port }) => {
  const handle = action === 'listen' ? net.createServer().listen(port, host) : net.connect(port, host).pause();
  handle.once('error', (error) => process.send({ id, error: error.message }));
  handle.once('connect', () => process.send({ id }, handle));
  handle.once('listening', () => process.send({ id }, handle, () => handle.close()));
});
process.send({ id: 0 });
