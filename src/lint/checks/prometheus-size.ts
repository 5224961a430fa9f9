import { parsePrometheusSize } from '../../languages/prometheus/units.js';
import { stringCheck } from './strings/faults.js';

/** A size as Prometheus writes it. */
export default stringCheck((text, at) =>
  parsePrometheusSize(text) === undefined
    ? { at, message: `${at.key} ${at.show()} is not a size`, hint: 'add a unit (B, KB, MB, GB, KiB…), as in 10MB' }
    : undefined,
);
