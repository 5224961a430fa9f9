// Made-up traffic of a web shop, as the file exporter writes it.
// The shipped sample is: npx tsx bench/sampling-traces.ts 1000 | gzip -9n > examples/sampling/traces.jsonl.gz
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

type Attributes = Record<string, string | number | boolean>;

interface Step {
  readonly service: string;
  readonly name: string;
  readonly milliseconds: number;
  readonly attributes?: Attributes;
  readonly children?: readonly Step[];
  readonly fails?: boolean;
}

export interface ShopOptions {
  readonly traces: number;
  readonly seed?: number;
  readonly perSecond?: number;
  /** Unix milliseconds. */
  readonly start?: number;
  /** The share of spans that come twice, and the share that never come. */
  readonly flaws?: number;
}

export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    let mixed = (state = (state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

function request(random: () => number): Step {
  const upTo = (most: number) => 1 + Math.floor(random() * most);
  const step = (service: string, name: string, usual: number, more: Partial<Step> = {}): Step => {
    const milliseconds = usual * (0.6 + random() * 0.8) * (random() < 0.004 ? 20 + random() * 150 : 1);
    return { service, name, milliseconds, ...more };
  };
  const query = (service: string, table: string) => {
    const attributes = { 'db.system.name': 'postgresql', 'db.query.text': `SELECT * FROM ${table} WHERE id = $1` };
    return step(service, `SELECT ${table}`, 3, { attributes, fails: random() < 0.002 });
  };
  const call = (service: string, method: string, children: Step[], fails = false) => {
    const attributes = { 'rpc.system': 'grpc', 'rpc.method': method, 'network.peer.port': 30_000 + upTo(30_000) };
    return step(service, `${service}/${method}`, 2, {
      attributes,
      children,
      fails: fails || children.some((each) => each.fails),
    });
  };
  const product = () => {
    const isHit = random() < 0.97;
    const cache = step('catalog', 'GET cache', 0.5, { attributes: { 'db.system.name': 'redis', 'cache.hit': isHit } });
    return call('catalog', 'GetProduct', isHit ? [cache] : [cache, query('catalog', 'products')]);
  };
  const cart = () => call('cart', 'GetCart', [query('cart', 'carts')]);
  const products = (most: number) => Array.from({ length: upTo(most) }, product);
  const page = (method: string, route: string, children: Step[], status = 200): Step => {
    const fails = children.some((child) => child.fails);
    const attributes = {
      'http.request.method': method,
      'http.route': route,
      'http.response.status_code': fails ? 500 : status,
      'user.id': `u${upTo(5000)}`,
      ...(children.length > 0 && { 'customer.tier': random() < 0.03 ? 'gold' : 'standard' }),
    };
    return step('frontend', `${method} ${route}`, 4, { attributes, children, fails });
  };

  const kind = random();
  if (kind < 0.25) return page('GET', '/healthz', []);
  if (kind < 0.7) return page('GET', '/product/:id', [product(), call('ads', 'GetAds', [])]);
  if (kind < 0.85) return page('GET', '/', [product(), product(), product()]);
  if (kind < 0.92) return page('GET', '/cart', [cart(), ...products(3)]);
  if (kind < 0.95) return page('GET', '/search', [call('search', 'Find', [query('search', 'terms')]), ...products(8)]);
  if (kind < 0.965) return page('GET', '/*', [], 404);
  if (kind < 0.995) {
    const payment = call('payment', 'Charge', [step('payment', 'POST gateway', 180)], random() < 0.25);
    return page('POST', '/checkout', [call('checkout', 'PlaceOrder', [cart(), ...products(4), payment])]);
  }
  return step('reports', 'export orders', 40, { children: [query('reports', 'orders')] });
}

function keyValues(attributes: Attributes) {
  return Object.entries(attributes).map(([key, value]) => ({
    key,
    value:
      typeof value === 'string'
        ? { stringValue: value }
        : typeof value === 'number'
          ? { intValue: String(value) }
          : { boolValue: value },
  }));
}

/** Export requests, one for each batch of a service's spans: a trace is spread over several, in no useful order. */
export function* shopTraffic({
  traces,
  seed = 1,
  perSecond = 20,
  start = Date.UTC(2026, 0, 15, 12),
  flaws = 0.002,
}: ShopOptions) {
  const random = seededRandom(seed);
  const hex = (words: number) =>
    Array.from({ length: words }, () =>
      Math.floor(random() * 2 ** 32)
        .toString(16)
        .padStart(8, '0'),
    ).join('');
  const time = (offset: number) => String(BigInt(start) * 1_000_000n + BigInt(Math.round(offset * 1000)) * 1000n);
  const batches = new Map<string, object[]>();
  const flush = (service: string) => {
    const attributes = keyValues({
      'service.name': service,
      'service.version': '1.4.2',
      'deployment.environment.name': 'production',
    });
    const scopeSpans = [{ scope: { name: 'shop' }, spans: batches.get(service) }];
    batches.delete(service);
    return { resourceSpans: [{ resource: { attributes }, scopeSpans }] };
  };

  const emit = (step: Step, traceId: string, parentSpanId: string, from: number): number => {
    const spanId = hex(2);
    let until = from + step.milliseconds / 2;
    for (const child of step.children ?? []) until = emit(child, traceId, spanId, until);
    until += step.milliseconds / 2;
    const span = {
      ...{ traceId, spanId, parentSpanId, name: step.name, kind: step.children ? 2 : 3 },
      ...{ startTimeUnixNano: time(from), endTimeUnixNano: time(until), attributes: keyValues(step.attributes ?? {}) },
      status: step.fails ? { code: 2 } : {},
    };
    const luck = random();
    if (!batches.has(step.service)) batches.set(step.service, []);
    batches.get(step.service)?.push(...(luck < flaws ? [] : luck < 2 * flaws ? [span, span] : [span]));
    return until;
  };

  for (let index = 0; index < traces; index++) {
    emit(request(random), hex(4), '', ((index + random()) * 1000) / perSecond);
    for (const [service, spans] of batches) if (spans.length >= 200) yield flush(service);
  }
  for (const service of batches.keys()) yield flush(service);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const batch of shopTraffic({ traces: Number(process.argv[2] ?? 1000) })) {
    if (!process.stdout.write(`${JSON.stringify(batch)}\n`)) await once(process.stdout, 'drain');
  }
}
