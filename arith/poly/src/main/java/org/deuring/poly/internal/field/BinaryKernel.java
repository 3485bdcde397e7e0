package org.deuring.poly.internal.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.deuring.poly.internal.binary.BinaryModulus;
import org.deuring.poly.internal.binary.Bits;
import org.deuring.poly.internal.binary.Carryless;
import org.deuring.poly.internal.kernel.Convolver;
import org.deuring.poly.internal.kernel.Convolver.Spectrum;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.Reducer;

/**
 * F_{2^m} for m ≥ 1, with an element's coordinates packed 64 to a word. Products of polynomials are
 * single products in packed F_2[x], by Kronecker substitution.
 */
public final class BinaryKernel extends BasicKernel {
  private static final int WORD_PATH_BELOW = 32;

  private final BinaryModulus modulus;

  /** The bits from one coefficient to the next, which keep unreduced products apart. */
  private final long stride;

  /** Takes the degree + 1 coefficients of an irreducible polynomial. */
  public BinaryKernel(long[] modulus, int degree) {
    super(
        Bits.words(degree),
        BigInteger.TWO,
        degree,
        degree == 1 ? Crossovers.TWO_ELEMENTS : Crossovers.BINARY);
    this.modulus = new BinaryModulus(Bits.pack(modulus, 0, degree + 1));
    stride = 2L * degree - 1;
  }

  /** Returns the kernel of F_2. */
  public static BinaryKernel prime() {
    return new BinaryKernel(new long[] {0, 1}, 1);
  }

  @Override
  public void setInto(long[] out, int o, BigInteger value) {
    setInto(out, o, value.longValue());
  }

  @Override
  public void setInto(long[] out, int o, long value) {
    clear(out, o, o + 1);
    out[o * width] = value & 1;
  }

  @Override
  public void setCoordinatesInto(long[] out, int o, List<BigInteger> coordinates) {
    clear(out, o, o + 1);
    for (int k = 0; k < degree; k++) {
      out[o * width + (k >> 6)] |= (coordinates.get(k).longValue() & 1) << k;
    }
  }

  @Override
  public List<BigInteger> coordinates(long[] x, int i) {
    BigInteger[] coordinates = new BigInteger[degree];
    for (int k = 0; k < degree; k++) {
      coordinates[k] = BigInteger.valueOf((x[i * width + (k >> 6)] >>> k) & 1);
    }
    return List.of(coordinates);
  }

  @Override
  public long[] toPrimeField(long[] element) {
    return Bits.unpack(element, degree);
  }

  @Override
  public long[] fromPrimeField(long[] coordinates) {
    return Bits.pack(coordinates, 0, degree);
  }

  @Override
  public void addInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int w = 0; w < n * width; w++) {
      out[o * width + w] = x[i * width + w] ^ y[j * width + w];
    }
  }

  @Override
  public void subtractInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    addInto(out, o, x, i, y, j, n);
  }

  @Override
  public void multiplyInto(long[] out, int o, long[] x, int i, long[] y, int j, int n) {
    for (int t = 0; t < n; t++) {
      dotInto(out, o + t, x, i + t, y, j + t, 0, 1);
    }
  }

  @Override
  public void scaleInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    for (int t = 0; t < n; t++) {
      dotInto(out, o + t, x, i + t, c, k, 0, 1);
    }
  }

  @Override
  public void subtractScaledInto(long[] out, int o, long[] x, int i, long[] c, int k, int n) {
    long[] scaled = allocate(n);
    scaleInto(scaled, 0, x, i, c, k, n);
    addInto(out, o, out, o, scaled, 0, n);
  }

  @Override
  public void dotInto(long[] out, int o, long[] x, int i, long[] y, int j, int step, int n) {
    long sum = 0;
    if (degree == 1) {
      for (int t = 0; t < n; t++) {
        sum ^= x[i + t] & y[j + step * t];
      }
      out[o] = sum;
    } else if (degree < WORD_PATH_BELOW) {
      for (int t = 0; t < n; t++) {
        sum ^= Carryless.halfWords(x[i + t], y[j + step * t]);
      }
      out[o] = modulus.reduceWord(sum);
    } else {
      long[] wide = allocate(2);
      for (int t = 0; t < n; t++) {
        Carryless.addProductInto(
            wide, 0, x, (i + t) * width, width, y, (j + step * t) * width, width);
      }
      modulus.reduceInto(out, o * width, wide);
    }
  }

  @Override
  public void invertInto(long[] out, int o, long[] x, int i) {
    copyInto(out, o, modulus.inverse(Arrays.copyOfRange(x, i * width, (i + 1) * width)), 0, 1);
  }

  @Override
  public Reducer<?> shortReducer(long[] modulus, int n) {
    return degree == 1
        ? new BinaryModulus(Bits.pack(modulus, 0, n + 1))
        : super.shortReducer(modulus, n);
  }

  @Override
  public Reducer<?> fastReducer(long[] modulus, int n, long[] reciprocal) {
    return degree == 1 ? shortReducer(modulus, n) : super.fastReducer(modulus, n, reciprocal);
  }

  @Override
  public Convolver convolver(int terms) {
    return new Kronecker();
  }

  private final class Kronecker implements Convolver {
    @Override
    public int sizeFor(int length) {
      return length;
    }

    /** Nothing is transformed: a spectrum holds the packed polynomial. */
    @Override
    public Spectrum allocate(int size) {
      return new Spectrum(size, new long[][] {{}});
    }

    private static long[][] holder(Spectrum spectrum) {
      return (long[][]) spectrum.storage();
    }

    @Override
    public void forwardInto(Spectrum out, long[] x, int from, int count) {
      if (degree == 1) {
        holder(out)[0] = Bits.pack(x, from, count);
        return;
      }
      long[] packed = new long[Bits.words(count * stride)];
      for (int t = 0; t < count; t++) {
        Bits.addShiftedInto(packed, x, (from + t) * width, width, t * stride);
      }
      holder(out)[0] = packed;
    }

    @Override
    public void multiplyInto(Spectrum out, Spectrum a, Spectrum b) {
      long[] product = Carryless.multiply(holder(a)[0], holder(b)[0]);
      long length = out.size() * stride;
      long[] wrapped = Bits.slice(product, 0, length);
      Bits.addShiftedInto(wrapped, Bits.slice(product, length, length), 0, wrapped.length, 0);
      holder(out)[0] = wrapped;
    }

    @Override
    public void inverseInto(long[] out, int o, Spectrum product, int from, int count) {
      long[] packed = holder(product)[0];
      if (degree == 1) {
        System.arraycopy(Bits.unpack(Bits.slice(packed, from, count), count), 0, out, o, count);
        return;
      }
      for (int t = 0; t < count; t++) {
        long[] wide = Bits.slice(packed, (from + t) * stride, stride);
        if (degree < WORD_PATH_BELOW) {
          out[o + t] = modulus.reduceWord(wide[0]);
        } else {
          modulus.reduceInto(out, (o + t) * width, wide);
        }
      }
    }
  }
}
