package org.deuring.poly.internal.field;

import java.math.BigInteger;
import org.deuring.poly.internal.kernel.Crossovers;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.kernel.Reducer;
import org.deuring.poly.internal.reduce.NewtonReducer;
import org.deuring.poly.internal.reduce.SchoolbookReducer;

/** A kernel that prepares moduli with the reducers that serve every representation. */
abstract class BasicKernel extends FieldKernel {
  BasicKernel(int width, BigInteger characteristic, int degree, Crossovers crossovers) {
    super(width, characteristic, degree, crossovers);
  }

  @Override
  public Reducer<?> shortReducer(long[] modulus, int n) {
    return new SchoolbookReducer(this, modulus, n);
  }

  @Override
  public Reducer<?> fastReducer(long[] modulus, int n, long[] reciprocal) {
    return new NewtonReducer(this, modulus, n, reciprocal);
  }
}
