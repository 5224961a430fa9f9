/** What the Docker engine's inspection gives for a running container. */
export function container({ name, id = name, image = 'redis:7', ip, port = 6379, published = 0, paused = false }) {
  const exposed = `${port}/tcp`;
  return {
    Id: id,
    Name: `/${name}`,
    State: { Running: true, Paused: paused },
    Config: {
      Hostname: 'localhost',
      Image: image,
      Cmd: ['serve', '--fast'],
      Labels: {},
      ExposedPorts: { [exposed]: {} },
    },
    NetworkSettings: {
      Ports: { [exposed]: published ? [{ HostIp: '0.0.0.0', HostPort: String(published) }] : null },
      Networks: { bridge: { IPAddress: ip } },
    },
  };
}

/** A pod with one container, as kubectl prints it. */
export function pod({ name, ip, port = 6379, namespace = 'default', annotations = {}, phase = 'Running' }) {
  return {
    kind: 'Pod',
    metadata: { name, namespace, uid: `uid-${name}`, annotations },
    spec: {
      nodeName: 'node-1',
      containers: [{ name: 'main', image: 'app:1', ports: [{ containerPort: port, protocol: 'TCP' }] }],
    },
    status: {
      phase,
      podIP: ip,
      containerStatuses: [{ name: 'main', containerID: 'containerd://abc', state: { running: {} } }],
    },
  };
}
