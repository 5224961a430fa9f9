import { splitHostPort } from '../../go/hostport.js';
import { stringCheck } from './strings/faults.js';

/** `net.ResolveTCPAddr`, less what depends on the machine: whether a host or a service's name is known. */
export default stringCheck((text, at) => {
  const port = splitHostPort(text)?.port;
  if (text !== '' && (port === undefined || !/^\+?[\w-]*$/.test(port))) {
    return { at, message: `${at.key} ${at.show()} is not host:port`, hint: 'write it as 0.0.0.0:514 or "[::]:514"' };
  }
  const isOutOfRange = port !== undefined && /^[-+]?\d+$/.test(port) && (Number(port) < 0 || Number(port) > 65535);
  return isOutOfRange ? { at, message: `${at.key} ${at.show()} has a port outside 0 to 65535` } : undefined;
});
