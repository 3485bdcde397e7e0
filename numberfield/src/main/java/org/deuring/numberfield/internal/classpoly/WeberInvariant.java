package org.deuring.numberfield.internal.classpoly;

/**
 * Weber's class invariant for the discriminant −4m: u = (±F^power / √2^rootTwos)^cube, where F is
 * 𝔣 for odd m and 𝔣1 for even m, and cube is 3 if 3 divides m and 1 otherwise.
 *
 * <p>By Weber's theorem, in the form given to it by Schertz, u is an algebraic integer of the ring
 * class field. Its conjugates are its values at the roots of forms (A, B, C), one from each class,
 * with A prime to 6 and 96 dividing B. The sign is (2/A) if {@code signed}, and + otherwise.
 */
public record WeberInvariant(long m, int power, int rootTwos, boolean signed) {
  /** The largest root of H_D has this many bits for each unit of √|D|. */
  public static final double BITS_PER_ROOT = Math.PI / Math.log(2);

  public static WeberInvariant of(long m) {
    return switch ((int) (m % 8)) {
      // 𝔣1(τ) divides 𝔣1(2τ), so 4 divides 𝔣1⁸ here as it does for m/4.
      case 0 -> new WeberInvariant(m, 8, 4, false);
      case 1, 2, 6 -> new WeberInvariant(m, 2, 1, true);
      case 3 -> new WeberInvariant(m, 1, 0, false);
      case 4 -> new WeberInvariant(m, 4, 3, true);
      case 5 -> new WeberInvariant(m, 4, 2, false);
      default -> new WeberInvariant(m, 1, 1, true);
    };
  }

  /** Returns the invariant that leads to H_D: that of D, or of 4D if D is odd. */
  public static WeberInvariant forDiscriminant(long d) {
    return of(d % 2 == 0 ? -d / 4 : -d);
  }

  /** Returns the power of F in the invariant: a divisor of 24. Heights grow with it. */
  public int exponent() {
    return power * cube();
  }

  public int cube() {
    return m % 3 == 0 ? 3 : 1;
  }

  /** Returns the s with F^(8·cube) = 2^s·u^(8/power). */
  public int eighthPowerTwos() {
    return cube() * 4 * rootTwos / power;
  }
}
