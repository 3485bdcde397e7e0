package org.deuring.bench.peers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deuring.bench.Inputs;
import org.deuring.bench.host.Refusal;
import org.deuring.bench.host.Scratch;
import org.deuring.bench.host.Shell;
import org.deuring.numberfield.ClassPolynomials;

/**
 * A proof of CM from the text of H_D, beside Arb, which is handed D and only computes H_D. The size
 * is the class number.
 */
record ArbRace(Path arb, int size) implements Race {
  private static final BigInteger CHECKSUM_POINT = BigInteger.valueOf(12345);
  private static final BigInteger CHECKSUM_PRIME = BigInteger.valueOf((1L << 61) - 1);

  /** Compiles the program against the installed Arb, which is part of FLINT from version 3. */
  static List<Race> all(Scratch scratch) throws IOException {
    String name = "arb_class_polynomial.cpp";
    String source =
        Files.writeString(scratch.file(name), Shell.resource(Race.class, name)).toString();
    Path arb = scratch.file("arb_class_polynomial");
    try {
      Shell.run("c++", "-O2", source, "-o", arb.toString(), "-lflint-arb", "-lflint");
    } catch (Refusal noSeparateLibrary) {
      Shell.run("c++", "-O2", source, "-o", arb.toString(), "-lflint");
    }
    return List.of(new ArbRace(arb, 100));
  }

  @Override
  public String title() {
    return CommandRaces.PROOF.title().replace("CM", "CM beside Arb");
  }

  @Override
  public Result run(int classNumber) throws IOException {
    long d = Inputs.discriminant(classNumber);
    String checksum =
        ClassPolynomials.hilbert(d, CHECKSUM_PRIME)
            .evaluate(CHECKSUM_POINT)
            .mod(CHECKSUM_PRIME)
            .toString();
    return CommandRaces.PROOF.beside(
        CommandRaces.PROOF.rows().apply(classNumber),
        () -> Shell.run(arb.toString(), "" + d).equals(checksum) ? "" + d : "another polynomial");
  }
}
