package org.deuring.schoof.internal.check;

import java.util.function.UnaryOperator;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;

/**
 * What a multiple of a point needs of a field. Elements are canonical and never changed, and zero
 * is all zero words.
 */
interface Arithmetic {
  /** From this degree, planes of bits beat lanes for p = 3: ExtensionCountBenchmark. */
  int MIN_TERNARY_DEGREE = 42;

  /** Past this degree their tables hold 12 MB, and the field's own transforms are as fast. */
  int MAX_TERNARY_DEGREE = 1280;

  /** Past this length, the field's own transforms beat lanes. */
  int MAX_PACKED_WORDS = 80;

  /** Takes a proper extension, with p &lt; 2^16. */
  static Arithmetic fastest(FiniteField field) {
    if (suitPlanes(field)) {
      return new TernaryField(field);
    }
    return field.order().testBit(0) && PackedField.words(field) <= MAX_PACKED_WORDS
        ? new PackedField(field)
        : new General(Raw.access().kernel(field));
  }

  static boolean suitPlanes(FiniteField field) {
    return field.characteristic().intValueExact() == 3
        && field.degree() >= MIN_TERNARY_DEGREE
        && field.degree() <= MAX_TERNARY_DEGREE;
  }

  long[] of(FieldElement x);

  /** Returns a + multiple·b, for |multiple| &lt; p. */
  long[] plus(long[] a, int multiple, long[] b);

  long[] times(long[] a, long[] b);

  /** Prepares for many products by one element. */
  default UnaryOperator<long[]> multiplier(long[] c) {
    return a -> times(c, a);
  }

  default long[] square(long[] a) {
    return times(a, a);
  }

  default long[] cube(long[] a) {
    return times(square(a), a);
  }

  /** The field's own kernel. */
  record General(FieldKernel kernel) implements Arithmetic {
    @Override
    public long[] of(FieldElement x) {
      return Raw.access().words(x);
    }

    @Override
    public long[] plus(long[] a, int multiple, long[] b) {
      long[] out = new long[a.length];
      if (multiple != 1) {
        kernel.setInto(out, 0, multiple);
      }
      kernel.addInto(out, 0, a, 0, multiple == 1 ? b : times(out, b), 0, 1);
      return out;
    }

    @Override
    public long[] times(long[] a, long[] b) {
      long[] out = new long[a.length];
      kernel.multiplyInto(out, 0, a, 0, b, 0, 1);
      return out;
    }
  }
}
