package org.deuring.schoof.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.DigitTable;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.jspecify.annotations.Nullable;

/**
 * Recognises complex multiplication by a small discriminant D: by Deuring, a curve is a reduction
 * of one with CM by D exactly when its j is a root of the Hilbert class polynomial H_D.
 *
 * <p>The polynomials ship as {@link StoredIntegers}, by falling D, each with its coefficients below
 * the leading one, constant first.
 */
public final class SmallDiscriminants {
  /** The table holds every discriminant from −3 down to minus this. */
  public static final int LIMIT = 1000;

  /** No class polynomial of the table has a higher degree. */
  public static final int MAX_CLASS_NUMBER = 36;

  public static final String FILE_NAME = "hilbert.v" + StoredIntegers.FORMAT_VERSION;
  private static final int MAGIC = 0x4448_494C;

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
  private record Images(FiniteField field, long[] coefficients) {}

  /** Curves that share their field, as in a search, share the reduced table. */
  private static volatile @Nullable Images latest;

  private SmallDiscriminants() {}

  /** Loaded on first use. */
  private static final class Table {
    static final int[] CLASS_NUMBERS = classNumbers();
    static final DigitTable COEFFICIENTS =
        StoredIntegers.decode(
                MAGIC, LIMIT, Arrays.stream(CLASS_NUMBERS).sum(), StoredIntegers.shipped(FILE_NAME))
            .orElseThrow();
  }

  /** Counts the reduced primitive forms, by −D. */
  private static int[] classNumbers() {
    int[] counts = new int[LIMIT + 1];
    for (int a = 1; 3 * a * a <= LIMIT; a++) {
      for (int b = 1 - a; b <= a; b++) {
        for (int c = b < 0 ? a + 1 : a; 4 * a * c - b * b <= LIMIT; c++) {
          counts[4 * a * c - b * b] += Words.gcd(Words.gcd(a, b), c) == 1 ? 1 : 0;
        }
      }
    }
    return counts;
  }

  /** Returns the file for the table's coefficients. */
  public static byte[] encode(List<BigInteger> coefficients) {
    return StoredIntegers.encode(MAGIC, LIMIT, coefficients);
  }

  /** Returns the first D of the table with H_D(j) = 0, or 0. It costs about 4,600 products. */
  public static long find(FieldElement j) {
    Raw raw = Raw.access();
    FieldKernel kernel = raw.kernel(j.field());
    Images images = latest;
    if (images == null || !images.field.equals(j.field())) {
      images = new Images(j.field(), kernel.images(Table.COEFFICIENTS));
      latest = images;
    }
    long[] coefficients = images.coefficients;
    long[] powers = kernel.allocate(MAX_CLASS_NUMBER + 1);
    kernel.setInto(powers, 0, 1);
    for (int k = 0; k < MAX_CLASS_NUMBER; k++) {
      kernel.multiplyInto(powers, k + 1, powers, k, raw.words(j), 0, 1);
    }
    long[] value = kernel.allocate(1);
    for (int d = 3, start = 0; d <= LIMIT; start += Table.CLASS_NUMBERS[d++]) {
      int degree = Table.CLASS_NUMBERS[d];
      kernel.dotInto(value, 0, coefficients, start, powers, 0, 1, degree);
      kernel.addInto(value, 0, value, 0, powers, degree, 1);
      if (kernel.isZero(value, 0)) {
        return -d;
      }
    }
    return 0;
  }
}
