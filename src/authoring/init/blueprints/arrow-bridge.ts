import { commented, present } from '../../document.js';
import { hostAndPortOf, isLoopback } from '../answers.js';
import { CERTIFICATE_FOLDER, Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { addDestination, queueOf } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

export const arrowBridge: Blueprint = {
  name: 'arrow-bridge',
  summary: 'two Collectors that save bandwidth between them with OTel Arrow',
  build(answers, catalog) {
    const { bridge, platform } = answers;
    const hasTls = bridge.startsWith('https://');
    const summary = 'The near end of a bridge: it sends telemetry on as compressed Arrow streams.';
    const near = new Collector(answers, catalog, { summary, replicas: 2 });
    const entrances = addInputs(near);
    const exporter = near.add(
      'exporter',
      'otelarrow',
      present({
        endpoint: bridge.replace(/^https?:\/\//, ''),
        tls: hasTls ? undefined : { insecure: true },
        arrow: commented('A stream must end before the far end closes its connection.', { max_stream_lifetime: '1m' }),
        sending_queue: queueOf(near),
      }),
    );
    connect(near, entrances, [near.limiter()], exporter);

    const far = new Collector(answers, catalog, {
      summary: 'The far end of a bridge: it takes Arrow streams, and sends plain telemetry on.',
      suffix: 'far',
      replicas: 2,
      sharesHost: platform === 'host' && isLoopback(bridge),
    });
    far.needsCertificate = hasTls;
    const folder = platform === 'host' ? './tls' : CERTIFICATE_FOLDER;
    const grpc = present({
      ...far.listen('otlp', Number(hostAndPortOf(bridge)?.port)),
      tls: hasTls ? { cert_file: `${folder}/tls.crt`, key_file: `${folder}/tls.key` } : undefined,
      keepalive: commented('Connections are renewed, which spreads them over new replicas.', {
        server_parameters: { max_connection_age: '2m', max_connection_age_grace: '2m' },
      }),
    });
    const receiver = far.add('receiver', 'otelarrow', { protocols: { grpc } });
    connect(
      far,
      new Map([...entrances.keys()].map((signal) => [signal, [receiver]])),
      [far.limiter()],
      addDestination(far),
    );
    return [near, far];
  },
};
