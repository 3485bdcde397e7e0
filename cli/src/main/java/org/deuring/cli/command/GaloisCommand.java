package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.CurveCells;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cli.cells.Options;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.GaloisImage;
import org.deuring.cmtest.GaloisImage.NonSolvable;
import org.deuring.cmtest.GaloisImage.Solvable;
import org.deuring.cmtest.GaloisImage.Undecided;
import org.deuring.formats.internal.VerdictWriter;
import org.deuring.numberfield.Integers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring galois}. */
public final class GaloisCommand extends AnsweringCommand {
  private static final String ELL = "ell";

  public GaloisCommand() {
    super(
        new Synopsis(
            "galois",
            "Decide whether the Galois image modulo a prime is solvable.",
            "galois '[0,-1,1,0,0]' --ell 5",
            CurveCells.columnsWith(ELL),
            List.of("solvable", "witness", "certificate"),
            GivenCurve.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    CurveCells.addOptions(spec);
    spec.addOption(Options.value("--ell", "L", "The prime. Above 13 the answer may be undecided."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    CurveCells curves = new CurveCells();
    return row -> {
      BigInteger ell = row.parse(ELL, Integers::parse);
      GivenCurve given = curves.read(row);
      int prime = ell.bitLength() < Integer.SIZE ? ell.intValue() : 0;
      return new Decided(given, prime, GaloisImage.of(given.curve(), prime));
    };
  }

  private record Decided(GivenCurve given, int ell, GaloisImage image) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writePOJOField(
          "solvable", image instanceof Undecided ? null : image instanceof Solvable);
      json.writeStringField("witness", witness());
      if (image instanceof NonSolvable nonSolvable) {
        json.writeFieldName("certificate");
        VerdictWriter.writeCertificate(json, nonSolvable.witness());
      }
      given.writeReading(json);
    }

    private String witness() {
      if (image instanceof NonSolvable nonSolvable) {
        return VerdictText.witnesses(nonSolvable.witness());
      }
      return image instanceof Solvable solvable ? solvable.witness() : ((Undecided) image).reason();
    }

    @Override
    public String describe() {
      return (image instanceof Undecided
              ? "Undecided: "
              : image instanceof Solvable ? "Solvable.\nProven: " : "Not solvable.\nProven: ")
          + witness()
          + "."
          + Echo.line(given.understood() + ", modulo " + ell);
    }
  }
}
