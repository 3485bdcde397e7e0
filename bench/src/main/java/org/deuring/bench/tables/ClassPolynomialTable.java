package org.deuring.bench.tables;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.schoof.internal.modular.SmallDiscriminants;

/** Writes the table of {@link SmallDiscriminants}. */
public final class ClassPolynomialTable {
  private ClassPolynomialTable() {}

  /** Takes the folder. */
  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[0], SmallDiscriminants.FILE_NAME), bytes());
  }

  static byte[] bytes() {
    List<BigInteger> table = new ArrayList<>();
    for (int d = -3; d >= -SmallDiscriminants.LIMIT; d--) {
      if ((d & 3) <= 1) {
        List<BigInteger> coefficients = ClassPolynomials.hilbert(d).coefficients();
        table.addAll(coefficients.subList(0, coefficients.size() - 1));
      }
    }
    return SmallDiscriminants.encode(table);
  }
}
