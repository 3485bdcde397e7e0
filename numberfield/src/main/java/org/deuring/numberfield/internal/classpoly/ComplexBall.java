package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.numberfield.internal.BigIntegers;

/**
 * The disc of the numbers (re + i·im + z)·2^exponent with |z| ≤ radius. Each operation returns a
 * disc that contains every possible result, so precision is never assumed. A radius that overflows
 * to infinity or NaN spreads, and fails the caller's final test.
 */
public record ComplexBall(BigInteger re, BigInteger im, int exponent, double radius) {
  /** Covers the rounding of the few double operations in one radius. */
  private static final double UP = 1 + 0x1p-40;

  /** Covers truncating both parts, √2, and any term that underflowed. */
  private static final double TRUNCATION = 1.5;

  /** From this precision, three products beat four: benchmark crossovers. */
  public static final int THREE_PRODUCT_BITS = 450;

  static ComplexBall one(int precision) {
    return real(BigInteger.ONE.shiftLeft(precision), -precision, 0);
  }

  static ComplexBall real(BigInteger mantissa, int exponent, double radius) {
    return new ComplexBall(mantissa, BigInteger.ZERO, exponent, radius);
  }

  int bits() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** Returns an upper bound on |re + i·im| / 2^shift. */
  private double centreOver(int shift) {
    int dropped = Math.max(0, bits() - 50);
    double x = Math.abs((double) re.shiftRight(dropped).longValue()) + 1;
    double y = Math.abs((double) im.shiftRight(dropped).longValue()) + 1;
    return Math.scalb(Math.sqrt(x * x + y * y) * UP, dropped - shift);
  }

  /** Returns an upper bound on log2 of the absolute value. */
  double log2Bound() {
    int bits = bits();
    double relative = centreOver(bits) + Math.scalb(radius, -bits);
    return Logarithms.log2(relative) + bits + exponent + 1e-6;
  }

  /** Returns this in units of 2^target, unless its own are coarser. */
  ComplexBall coarsenedTo(int target) {
    int shift = target - exponent;
    return shift <= 0
        ? this
        : new ComplexBall(
            re.shiftRight(shift),
            im.shiftRight(shift),
            target,
            (Math.scalb(radius, -shift) + TRUNCATION) * UP);
  }

  /** Returns this in units of 2^target, which may be finer than its own by up to 2^900. */
  ComplexBall inUnitsOf(int target) {
    int shift = exponent - target;
    return shift <= 0
        ? coarsenedTo(target)
        : new ComplexBall(
            re.shiftLeft(shift), im.shiftLeft(shift), target, Math.scalb(radius, shift));
  }

  /** Returns the centre as an exact number, written with so many bits. */
  ComplexBall centre(int precision) {
    int shift = Math.max(0, precision - bits());
    return new ComplexBall(re.shiftLeft(shift), im.shiftLeft(shift), exponent - shift, 0);
  }

  /** Adds an error of at most 2^log2Error. */
  ComplexBall widened(double log2Error) {
    return new ComplexBall(re, im, exponent, (radius + Math.pow(2, log2Error - exponent) + 1) * UP);
  }

  ComplexBall timesPowerOfTwo(int k) {
    return new ComplexBall(re, im, Math.addExact(exponent, k), radius);
  }

  ComplexBall timesPowerOfI(int k) {
    return switch (k & 3) {
      case 0 -> this;
      case 1 -> new ComplexBall(im.negate(), re, exponent, radius);
      case 2 -> new ComplexBall(re.negate(), im.negate(), exponent, radius);
      default -> new ComplexBall(im, re.negate(), exponent, radius);
    };
  }

  ComplexBall negate() {
    return timesPowerOfI(2);
  }

  ComplexBall conjugate() {
    return new ComplexBall(re, im.negate(), exponent, radius);
  }

  /** The sum has the coarser of the two units. */
  ComplexBall plus(ComplexBall other) {
    int unit = Math.max(exponent, other.exponent);
    ComplexBall x = coarsenedTo(unit);
    ComplexBall y = other.coarsenedTo(unit);
    return new ComplexBall(x.re.add(y.re), x.im.add(y.im), unit, (x.radius + y.radius) * UP);
  }

  /** Multiplies by an integer below 2^1000, keeping the unit. */
  ComplexBall times(BigInteger n) {
    return new ComplexBall(
        re.multiply(n), im.multiply(n), exponent, radius * Math.abs(n.doubleValue()) * UP);
  }

  /** Divides by a positive integer below 2^1000, keeping the unit. */
  ComplexBall dividedBy(BigInteger n) {
    return new ComplexBall(
        re.divide(n), im.divide(n), exponent, (radius / n.doubleValue() + TRUNCATION) * UP);
  }

  /** Multiplies, keeping at most about this many bits. */
  ComplexBall times(ComplexBall other, int precision) {
    return times(other, precision, THREE_PRODUCT_BITS);
  }

  /** Takes the threshold too, for its benchmark. */
  public ComplexBall times(ComplexBall other, int precision, int threeProductBits) {
    ComplexBall x = shortened(precision);
    ComplexBall y = other.shortened(precision);
    BigInteger real = BigIntegers.multiply(x.re, y.re);
    BigInteger imaginary = BigIntegers.multiply(x.im, y.im);
    BigInteger mixed =
        precision < threeProductBits
            ? x.re.multiply(y.im).add(x.im.multiply(y.re))
            : BigIntegers.multiply(x.re.add(x.im), y.re.add(y.im))
                .subtract(real)
                .subtract(imaginary);
    return x.product(y, real.subtract(imaginary), mixed, precision);
  }

  ComplexBall square(int precision) {
    ComplexBall x = shortened(precision);
    return x.product(
        x,
        BigIntegers.multiply(x.re.add(x.im), x.re.subtract(x.im)),
        BigIntegers.multiply(x.re, x.im).shiftLeft(1),
        precision);
  }

  /** Takes an exponent of at least 1. */
  ComplexBall power(int n, int precision) {
    if (n == 1) {
      return this;
    }
    ComplexBall even = power(n / 2, precision).square(precision);
    return n % 2 == 0 ? even : even.times(this, precision);
  }

  private ComplexBall shortened(int precision) {
    int excess = bits() - precision;
    return excess > 32 ? coarsenedTo(exponent + excess) : this;
  }

  /** Rounds an exact product of centres, to no more bits than the shorter factor can support. */
  private ComplexBall product(ComplexBall y, BigInteger real, BigInteger imaginary, int precision) {
    int kept = Math.min(precision, Math.min(bits(), y.bits()));
    int shift = Math.max(0, Math.max(real.bitLength(), imaginary.bitLength()) - kept);
    double error =
        centreOver(shift) * y.radius
            + y.centreOver(shift) * radius
            + Math.scalb(radius, -shift / 2) * Math.scalb(y.radius, -shift + shift / 2);
    return new ComplexBall(
        real.shiftRight(shift),
        imaginary.shiftRight(shift),
        Math.addExact(Math.addExact(exponent, y.exponent), shift),
        (error + TRUNCATION) * UP);
  }

  /** Returns 1/z. With |z − m| ≤ r ≤ |m|/2, it is within 2r/|m|² of 1/m. */
  ComplexBall inverse() {
    int bits = bits();
    if (!(Math.scalb(radius, -bits) <= 0.25) || bits == 0) {
      return real(BigInteger.ZERO, 0, Double.POSITIVE_INFINITY);
    }
    // Here 2^(bits − 1) ≤ |m|, and the unit of the result is 2^(−2·bits).
    BigInteger norm = re.multiply(re).add(im.multiply(im));
    return new ComplexBall(
        re.shiftLeft(2 * bits).divide(norm),
        im.negate().shiftLeft(2 * bits).divide(norm),
        -exponent - 2 * bits,
        (8 * radius + TRUNCATION) * UP);
  }
}
