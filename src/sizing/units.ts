export const MB = 1e6;
export const GB = 1e9;
export const MIB = 2 ** 20;
export const GIB = 2 ** 30;

/** Rounds up, but not for the last bits of a floating-point product. */
export const roundUp = (value: number, step = 1): number => Math.ceil(Number((value / step).toPrecision(12))) * step;

/** Without the noise in a floating-point product's last bits. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** `10,000`, `2.4`, `0.05`. */
export function formatNumber(value: number): string {
  const rounded = Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3));
  return rounded.toLocaleString('en-US', { maximumFractionDigits: 20 });
}

export const formatPercent = (share: number): string => `${formatNumber(share * 100)}%`;

/** In decimal units: `2.7 GB`. */
export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.min(units.length - 1, Math.max(0, Math.floor(Math.log10(Number(bytes.toPrecision(3))) / 3)));
  return `${formatNumber(bytes / 1000 ** power)} ${units[power]}`;
}

/** A machine's memory, in the unit that it was plainly given in. */
export function formatMemory(bytes: number): string {
  if (bytes % (GIB / 4) === 0 && bytes >= GIB) return `${formatNumber(bytes / GIB)} GiB`;
  return bytes % MIB === 0 ? `${formatNumber(bytes / MIB)} MiB` : formatBytes(bytes);
}

export function formatMbps(mbps: number): string {
  return mbps >= 1000 ? `${formatNumber(mbps / 1000)} Gbps` : `${formatNumber(mbps)} Mbps`;
}
