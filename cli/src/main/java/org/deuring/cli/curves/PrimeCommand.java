package org.deuring.cli.curves;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Resources;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.Options;
import org.deuring.cli.command.AnsweringCommand;
import org.deuring.cli.command.Synopsis;
import org.deuring.cli.input.Row;
import org.deuring.cmmethod.Primality;
import org.deuring.cmmethod.PrimeProver;
import org.deuring.formats.PrimalityText;
import org.deuring.formats.internal.PrimalityFormat;
import org.deuring.numberfield.Integers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code deuring prime}. */
public final class PrimeCommand extends AnsweringCommand {
  private static final String N = "n";
  private static final String EXPORT = "export";

  public PrimeCommand() {
    super(
        new Synopsis(
            "prime",
            "Decide, with a proof, whether a number is prime.",
            "prime '2^255-19'",
            List.of(N),
            List.of(N, PrimalityFormat.PRIME, "certificate", "witness", EXPORT),
            List.of()));
  }

  @Override
  protected void addOptions(CommandSpec spec) {
    Options.addArgument(spec, "--n", "N", "The number, or an expression.");
    spec.addOption(
        Options.value("--" + EXPORT, "NAME", "Write a prime's certificate for pari or primo."));
  }

  @Override
  protected Function<Row, Answer> solver(ParseResult options, Resources resources) {
    String export =
        option(options, "--" + EXPORT) == null
            ? null
            : choice(options, "--" + EXPORT, List.of("pari", "primo"));
    return row -> {
      try (Resources.Share share = resources.share()) {
        PrimeProver prover =
            PrimeProver.standard()
                .withExecutor(share.executor(), share.threads())
                .withProgress(share::progress);
        Primality answer = row.parse(N, text -> prover.decide(Integers.parse(text)));
        return new Decided(
            answer,
            export != null && answer instanceof Primality.Prime prime
                ? export(prime, export)
                : null);
      }
    };
  }

  private static String export(Primality.Prime prime, String format) {
    return format.equals("pari") ? PrimalityText.toPari(prime) : PrimalityText.toPrimo(prime);
  }

  private record Decided(Primality answer, @Nullable String exported) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      PrimalityFormat.write(json, answer);
      if (exported != null) {
        json.writeStringField(EXPORT, exported);
      }
    }

    @Override
    public String describe() {
      return exported != null
          ? exported.strip()
          : (answer.isPrime() ? "Prime" : "Composite")
              + ".\nProven: "
              + reason()
              + "."
              + Echo.line(Echo.of(answer.n()));
    }

    private String reason() {
      if (answer instanceof Primality.Prime prime) {
        int steps = prime.steps().size();
        return steps == 0
            ? "below 2^64 the test of Baillie and Wagstaff has no exception"
            : (steps == 1
                    ? "an elliptic curve leads"
                    : "a chain of " + steps + " elliptic curves leads")
                + " to a prime below 2^64; --json gives the certificate";
      }
      return answer instanceof Primality.HasFactor divisible
          ? divisible.factor() + " divides it"
          : "it fails the strong test to the base " + ((Primality.HasWitness) answer).base();
    }
  }
}
