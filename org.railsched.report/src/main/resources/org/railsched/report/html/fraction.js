/** An exact number. Floats would put a point that lies on an edge of the region on either side of it. */
export class Fraction {
  /**
   * @param {bigint} top
   * @param {bigint} [bottom]
   */
  constructor(top, bottom = 1n) {
    const common = commonDivisor(top, bottom) * (bottom < 0n ? -1n : 1n);
    this.top = top / common;
    this.bottom = bottom / common;
  }

  /** @param {string} text such as 2124/67, 2.5 or 1e-7 */
  static parse(text) {
    const [top, bottom = "1"] = text.split("/");
    const [digits, exponent = "0"] = top.split("e");
    const [whole, decimals = ""] = digits.split(".");
    const power = BigInt(exponent) - BigInt(decimals.length);
    const [up, down] = power < 0n ? [1n, 10n ** -power] : [10n ** power, 1n];
    return new Fraction(BigInt(whole + decimals) * up, BigInt(bottom) * down);
  }

  /** @param {Fraction} other */
  plus(other) {
    return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  /** @param {Fraction} other */
  times(other) {
    return new Fraction(this.top * other.top, this.bottom * other.bottom);
  }

  inverse() {
    return new Fraction(this.bottom, this.top);
  }

  /** @param {Fraction} other */
  compare(other) {
    return Math.sign(Number(this.top * other.bottom - other.top * this.bottom));
  }

  toNumber() {
    return quotient(this.top, this.bottom);
  }

  /** With a decimal point if a few digits do, and else with a stroke. */
  toString() {
    const decimal = String(Number(this.toNumber().toPrecision(12)));
    return /^[\d.-]+$/.test(decimal) && !this.compare(Fraction.parse(decimal)) ? decimal : `${this.top}/${this.bottom}`;
  }
}

/** @type {(one: bigint, other: bigint) => bigint} the greatest */
export function commonDivisor(one, other) {
  while (other) {
    [one, other] = [other, one % other];
  }
  return one < 0n ? -one : one;
}

/** @type {(top: bigint, bottom: bigint) => number} also where either is too large for a float */
export function quotient(top, bottom) {
  const [above, below] = [Number(top), Number(bottom)];
  return Number.isFinite(above + below) ? above / below : quotient(top >> 64n, bottom >> 64n);
}
