package org.deuring.schoof.internal.modular;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.deuring.poly.internal.kernel.DigitTable;

/**
 * The file format of a table of integers, big-endian: a magic number, the format version and a key
 * as ints; then for each integer a short that holds twice its length in bytes, plus 1 if it is
 * negative, and its magnitude, least byte first; last the CRC-32 of all that.
 */
final class StoredIntegers {
  static final int FORMAT_VERSION = 1;
  private static final int DIGIT_BYTES = DigitTable.BITS / 8;

  private StoredIntegers() {}

  /** Returns a file that ships with the library. */
  static byte[] shipped(String name) {
    try (InputStream in = StoredIntegers.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the resource " + name + " is missing");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] encode(int magic, int key, List<BigInteger> integers) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ByteBuffer.allocate(12).putInt(magic).putInt(FORMAT_VERSION).putInt(key).array());
    for (BigInteger c : integers) {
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

  /** Returns nothing if the bytes are damaged, or are not this key in this format. */
  static Optional<DigitTable> decode(int magic, int key, int count, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - 4;
    if (end < 12
        || in.getInt(end) != checksum(bytes, end)
        || in.getInt() != magic
        || in.getInt() != FORMAT_VERSION
        || in.getInt() != key) {
      return Optional.empty();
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
    return at == end ? Optional.of(table) : Optional.empty();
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
