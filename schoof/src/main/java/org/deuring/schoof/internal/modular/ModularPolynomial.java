package org.deuring.schoof.internal.modular;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.DigitTable;

/**
 * Müller's canonical modular polynomial Φ(X, J) of a prime level ℓ: the relation between j(τ) and X
 * = ℓ^s·(η(ℓτ)/η(τ))^(2s). It has degree ℓ + 1 in X, and only v = s(ℓ − 1)/12 in J. Its roots in X
 * stand for the ℓ + 1 subgroups of order ℓ.
 *
 * <p>The stored form, big-endian: the magic number, the format version and ℓ as ints; then for k
 * from 0 to ℓ + 1 and m from 0 to ⌊kv/ℓ⌋ the coefficient of X^(ℓ+1−k)·J^m, as a short that holds
 * twice its length in bytes, plus 1 if it is negative, and its magnitude, least byte first; last
 * the CRC-32 of all that.
 */
public final class ModularPolynomial {
  private static final int MAGIC = 0x444D_4F44;
  static final int FORMAT_VERSION = 1;
  private static final int DIGIT_BYTES = DigitTable.BITS / 8;

  private final int level;
  private final DigitTable coefficients;

  private ModularPolynomial(int level, DigitTable coefficients) {
    this.level = level;
    this.coefficients = coefficients;
  }

  /** Returns s, the least exponent that makes X a modular function. */
  public static int exponent(int level) {
    return (int) (12 / Words.gcd(12, level - 1L));
  }

  public static int degreeInJ(int level) {
    return exponent(level) * (level - 1) / 12;
  }

  /** Returns the number of coefficients that go with X^(ℓ+1−k). */
  static int rowLength(int level, int k) {
    return k * degreeInJ(level) / level + 1;
  }

  public ReducedModularPolynomial over(FiniteField field) {
    return new ReducedModularPolynomial(
        level, field, Raw.access().kernel(field).images(coefficients));
  }

  static byte[] encode(int level, List<BigInteger> coefficients) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ByteBuffer.allocate(12).putInt(MAGIC).putInt(FORMAT_VERSION).putInt(level).array());
    for (BigInteger c : coefficients) {
      byte[] magnitude = c.abs().toByteArray();
      int length = (c.abs().bitLength() + 7) / 8;
      int header = 2 * length + (c.signum() < 0 ? 1 : 0);
      out.write(header >> 8);
      out.write(header);
      for (int i = 1; i <= length; i++) {
        out.write(magnitude[magnitude.length - i]);
      }
    }
    out.writeBytes(ByteBuffer.allocate(4).putInt(checksum(out.toByteArray(), out.size())).array());
    return out.toByteArray();
  }

  /** Returns nothing if the bytes are damaged, or are not this level in this format. */
  static Optional<ModularPolynomial> decode(int level, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - 4;
    if (end < 12
        || in.getInt(end) != checksum(bytes, end)
        || in.getInt() != MAGIC
        || in.getInt() != FORMAT_VERSION
        || in.getInt() != level) {
      return Optional.empty();
    }
    int count = 0;
    for (int k = 0; k <= level + 1; k++) {
      count += rowLength(level, k);
    }
    int[] starts = new int[count + 1];
    long[] digits = new long[end / DIGIT_BYTES + count];
    int at = in.position();
    for (int k = 0; k < count; k++) {
      int header = at + 2 > end ? -1 : in.getShort(at);
      int stop = at + 2 + header / 2;
      if (header < 0 || stop > end || header / 2 > DigitTable.MAX_DIGITS * DIGIT_BYTES) {
        return Optional.empty();
      }
      starts[k + 1] = readDigits(digits, starts[k], bytes, at + 2, stop, header % 2 == 0 ? 1 : -1);
      at = stop;
    }
    DigitTable table = new DigitTable(Arrays.copyOf(digits, starts[count]), starts);
    return at == end ? Optional.of(new ModularPolynomial(level, table)) : Optional.empty();
  }

  private static int readDigits(
      long[] digits, int first, byte[] bytes, int from, int to, int sign) {
    int next = first;
    for (int at = from; at < to; at += DIGIT_BYTES) {
      long digit = 0;
      for (int i = Math.min(at + DIGIT_BYTES, to) - 1; i >= at; i--) {
        digit = (digit << 8) | (bytes[i] & 0xFF);
      }
      digits[next++] = sign * digit;
    }
    return next;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
