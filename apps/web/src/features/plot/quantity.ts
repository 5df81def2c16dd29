/** How the values of a measurement are written. Neither is known for a device that is absent. */
export interface Quantity {
  unit?: string;
  decimals?: number;
}

const formats = new Map<number | undefined, Intl.NumberFormat>();

export function formatNumber(value: number, decimals: number | undefined): string {
  const format =
    formats.get(decimals) ??
    new Intl.NumberFormat("en", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      useGrouping: false,
    });
  formats.set(decimals, format);
  return format
    .format(value)
    .replace(/^-(?=[0.]+$)/, "")
    .replace("-", "−");
}

export function formatQuantity(value: number, { unit, decimals }: Quantity): string {
  return formatNumber(value, decimals) + (!unit ? "" : unit === "°" ? unit : `\u00a0${unit}`);
}
