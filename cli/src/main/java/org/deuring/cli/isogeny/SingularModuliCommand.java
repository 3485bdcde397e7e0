package org.deuring.cli.isogeny;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Fields;
import org.deuring.cli.cells.GivenField;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.isogeny.SingularModuli;
import org.deuring.numberfield.Integers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring singular-moduli}. */
public final class SingularModuliCommand extends AnsweringCommand {
  private static final String BOUND = "bound";

  public SingularModuliCommand() {
    super(
        new Synopsis(
            "singular-moduli",
            "List every j-invariant with CM in a number field.",
            "singular-moduli 'a^2-5'",
            List.of(Fields.COLUMN, BOUND),
            List.of("moduli", "proven", BOUND),
            GivenField.READING_KEYS));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    spec.addPositional(Options.argument("FIELD", "The field, as for --field."));
    Fields.addOption(spec);
    spec.addOption(
        Options.value(
            "--bound", "N", "List only those with |D| up to N. Needed above degree 100."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    Fields fields = new Fields();
    return row -> {
      GivenField given = fields.readOrRationals(row);
      return new Found(
          given,
          row.get(BOUND) == null
              ? SingularModuli.of(given.field())
              : row.parse(BOUND, text -> SingularModuli.of(given.field(), bound(text))));
    };
  }

  /** Returns 0, which the library refuses, for what is no int. */
  private static int bound(String text) {
    BigInteger bound = Integers.parseBound(text);
    return bound.bitLength() < Integer.SIZE ? bound.intValue() : 0;
  }

  private record Found(GivenField given, SingularModuli found) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeArrayFieldStart("moduli");
      for (SingularModuli.Modulus modulus : found.moduli()) {
        json.writeStartObject();
        json.writeNumberField("discriminant", modulus.discriminant());
        json.writeStringField("j", modulus.j().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeBooleanField("proven", found.proven());
      json.writeNumberField(BOUND, found.bound());
      given.writeIfDerived(json);
    }

    @Override
    public String describe() {
      StringBuilder text = new StringBuilder("The field holds " + found.moduli().size());
      text.append(found.moduli().size() == 1 ? " j-invariant" : " j-invariants");
      text.append(
          found.proven()
              ? " with CM (proven)."
              : " with CM and |D| up to " + found.bound() + ". There may be more beyond that.");
      for (SingularModuli.Modulus modulus : found.moduli()) {
        text.append("\nD = " + modulus.discriminant() + ": " + modulus.j());
      }
      return text + Echo.line(Echo.of(given.field()));
    }
  }
}
