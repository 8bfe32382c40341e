/** Reals as text, the same in every engine. */

function nameOfNonFinite(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  return value > 0 ? 'inf' : '-inf';
}

/** The shortest text that reads back the same, laid out as Python's `repr` does. */
export function formatReal(value: number): string {
  if (!Number.isFinite(value)) return nameOfNonFinite(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** As C's `%.*f`. `decimals` is from 0 to 99. */
export function formatFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return nameOfNonFinite(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return sign + fixedDigits(Math.abs(value), decimals);
}

function fixedDigits(size: number, decimals: number): string {
  // From here on `toFixed` would write an exponent.
  if (size >= 1e21) return BigInt(size) + (0).toFixed(decimals).slice(1);

  // C rounds an exact tie, such as 0.125, to the even digit; `toFixed` always rounds it up.
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (isTie) {
    const roundedDown = size.toFixed(decimals + 1).replace(/\.?5$/, '');
    if (/[02468]$/.test(roundedDown)) return roundedDown;
  }
  return size.toFixed(decimals);
}
