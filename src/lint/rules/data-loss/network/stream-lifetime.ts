import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import type { Setting } from '../../../../config/setting.js';
import { formatDuration, SECOND } from '../../../../go/duration.js';
import { setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { applies } from '../flow/when.js';
import { destinationsOf, serverReachedBy, type Server } from './destinations.js';

/** An exporter's setting for how long its streams stay open, if it has streams. */
export function streamLifetimeOf(exporter: Component, config: Config): Setting | undefined {
  return exporter
    .withFact('streamLifetime')
    .find(({ schema, parent }) => applies(schema.facts?.streamLifetime, exporter, config, parent));
}

/** The finding for an exporter whose streams outlive the connections of a server, which may be another config's. */
export function streamOutlivesServer(exporter: Component, config: Config, server: Server): Report | undefined {
  const setting = streamLifetimeOf(exporter, config);
  const limits = server.setting.get('keepalive', 'server_parameters');
  const lifetime = setting?.duration();
  const timeout = exporter.settings.get('timeout').duration();
  const age = limits.get('max_connection_age');
  const grace = limits.get('max_connection_age_grace');
  const [ageLimit, graceLimit] = [age.duration(), grace.duration()];
  // To gRPC, 0 means for ever in both.
  if (!setting || !lifetime || timeout === undefined || !ageLimit || !graceLimit) return undefined;
  if (lifetime + timeout <= ageLimit + graceLimit) return undefined;

  // A stream can open just before its connection comes of age, so only the grace is certain.
  const longest = graceLimit - timeout >= SECOND ? formatDuration(graceLimit - timeout) : undefined;
  return {
    at: setting,
    message: `${setting.key} ${setting.show()} outlasts the connections of ${server.component.id}, so streams are cut with requests in flight`,
    detail: `Lifetime ${setting.show()} + timeout ${exporter.settings.get('timeout').show()} is above max_connection_age ${age.show()} + max_connection_age_grace ${grace.show()}.`,
    hint: `${longest ? `set ${setting.key} to ${longest} or less, or ` : ''}raise the receiver's max_connection_age_grace`,
    fix: longest ? setValue(longest, { safe: false }) : undefined,
  };
}

export const streamLifetime = defineRule({
  id: 'stream-lifetime',
  category: 'data-loss',
  summary: 'An Arrow stream must end before the receiver closes its connection.',
  check({ config, report }) {
    for (const exporter of config.running.filter((each) => streamLifetimeOf(each, config))) {
      for (const destination of destinationsOf(exporter, config)) {
        const server = serverReachedBy(destination, config);
        const fault = server && streamOutlivesServer(exporter, config, server);
        if (fault !== undefined) report(fault);
      }
    }
  },
});
