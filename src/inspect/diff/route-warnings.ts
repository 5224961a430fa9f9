import type { Component, Pipeline } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { graphOf } from '../../config/graph.js';
import { listenersOf } from '../../config/listeners.js';
import { listOf } from '../../text/suggest.js';
import { pathOf, type Rollout } from './rollout.js';
import type { RolloutWarning } from './types.js';

/** What a receiver takes in, in the pipeline `start`, reaches an exporter in the pipeline `end`. */
interface Route {
  readonly receiver: Component;
  readonly start: Pipeline;
  readonly exporter: Component;
  readonly end: Pipeline;
}

const membersOf = (pipeline: Pipeline, kind: 'receiver' | 'exporter'): Component[] =>
  pipeline[`${kind}s`].flatMap(({ component }) => (component?.kind === kind ? [component] : []));

function routesOf(config: Config): Route[] {
  const graph = graphOf(config);
  return config.pipelines.flatMap((start) => {
    const receivers = membersOf(start, 'receiver');
    const reached = new Set(receivers.length === 0 ? [] : [start]);
    for (const pipeline of reached) {
      for (const { connector, to } of graph.after(pipeline)) {
        for (const next of connector.type?.stability === undefined ? connector.outputs : to) reached.add(next);
      }
    }
    return [...reached].flatMap((end) =>
      membersOf(end, 'exporter').flatMap((exporter) =>
        receivers.map((receiver) => ({ receiver, start, exporter, end })),
      ),
    );
  });
}

const keyOf = (route: Route, idOf = (component: Component): string | undefined => component.id): string =>
  JSON.stringify([idOf(route.receiver), route.start.signal, idOf(route.exporter), route.end.signal]);

const namesOf = (routes: readonly Route[], name: (route: Route) => string | undefined): string =>
  listOf([...new Set(routes.flatMap((route) => name(route) ?? []))], 6);

/** The one thing that a lost route is put down to, so that one cause gives one warning. */
function causeOf(
  route: Route,
  rollout: Rollout,
  gone: ReadonlySet<Pipeline | undefined>,
): { path: string; cause?: string } {
  const { receiver, start, exporter, end } = route;
  const pipeline = [start, end].find((each) => gone.has(each));
  if (pipeline) return { path: `service::pipelines::${pipeline.id}`, cause: `the pipeline ${pipeline.id} goes away` };
  const component = [exporter, receiver].find((each) => rollout.successorOf(each) === undefined);
  if (component) return { path: pathOf(component), cause: `the ${component.kind} ${component.id} goes away` };
  return { path: pathOf(rollout.successorOf(exporter) ?? exporter) };
}

function lostRoutes(rollout: Rollout): RolloutWarning[] {
  const kept = new Set(routesOf(rollout.after).map((route) => keyOf(route)));
  const gone = new Set(rollout.pipelines.filter(({ after }) => after === undefined).map(({ before }) => before));
  const groups = new Map<string, { path: string; cause?: string; routes: Route[] }>();
  for (const route of routesOf(rollout.before)) {
    if (route.receiver.facts.isDispensable || route.exporter.facts.isDispensable) continue;
    if (kept.has(keyOf(route, (component) => rollout.successorOf(component)?.id))) continue;
    const cause = causeOf(route, rollout, gone);
    // Without one cause, only routes from the same receiver make a true sentence together.
    const key = cause.cause ?? `${cause.path} ${route.receiver.id}`;
    const group = groups.get(key) ?? { ...cause, routes: [] };
    group.routes.push(route);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ path, cause, routes }) => {
    const signals = namesOf(routes, ({ start, end }) =>
      start.signal === end.signal ? end.signal : `${end.signal} made of ${start.signal}`,
    );
    const [from, to] = [namesOf(routes, ({ receiver }) => receiver.id), namesOf(routes, ({ exporter }) => exporter.id)];
    const loss = `${signals} from ${from} no longer reach ${to}`;
    return { id: 'lost-route', path, message: cause === undefined ? loss : `${cause}, so ${loss}` };
  });
}

/** Ports of receivers that stay. One that goes away is reported with its routes. */
function closedPorts(rollout: Rollout): RolloutWarning[] {
  const later = listenersOf(rollout.after);
  return listenersOf(rollout.before).flatMap(({ component, address, port, transport }): RolloutWarning[] => {
    const successor = component?.kind === 'receiver' ? rollout.successorOf(component) : undefined;
    if (successor === undefined || port === undefined) return [];
    const mayStayOpen = later.some((each) =>
      each.port === undefined ? each.component === successor : each.port === port && each.transport === transport,
    );
    if (mayStayOpen || successor.settings.get(...address.path.slice(2)).isUnknown) return [];
    const where = address.node?.substitution?.isPrivate ? address.show() : `${transport.toUpperCase()} port ${port}`;
    const message = `the receiver ${successor.id} no longer listens on ${where}, so what clients still send there is lost`;
    return [{ id: 'closed-port', path: [pathOf(successor), ...address.path.slice(2)].join('::'), message }];
  });
}

/** Data that the earlier Collector delivers, and the later one does not. */
export function routeWarnings(rollout: Rollout): RolloutWarning[] {
  const { before, after } = rollout;
  const isKnown = !before.isFragment && after.areUsesKnown('connector');
  return isKnown ? [...lostRoutes(rollout), ...closedPorts(rollout)] : [];
}
