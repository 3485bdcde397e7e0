package org.deuring.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.cells.Echo;
import org.deuring.cli.cells.GivenCurve;
import org.deuring.cmtest.RandomizedMethod.Vote;
import org.deuring.cmtest.Verdict;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.VerdictWriter;
import org.jspecify.annotations.Nullable;

/** The verdict on one curve, with what was asked for beside it. */
record CmAnswer(
    GivenCurve given,
    String method,
    Verdict verdict,
    @Nullable Vote vote,
    @Nullable List<String> steps,
    OptionalDouble height)
    implements Answer {
  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    VerdictWriter.write(json, VerdictWriter.Summary.of(verdict), method);
    if (vote != null) {
      json.writeNumberField("samples", vote.samples());
      json.writeNumberField("supersingular", vote.supersingular());
    }
    if (height.isPresent()) {
      json.writeNumberField("height", height.getAsDouble());
    }
    if (steps != null) {
      Json.writeTexts(json, "steps", steps);
    }
    given.writeCellsAndReading(json);
  }

  @Override
  public String describe() {
    return verdictText() + Echo.line(given.understood());
  }

  String verdictText() {
    StringBuilder text = new StringBuilder(VerdictText.describe(verdict));
    if (vote != null && vote.samples() > 0) {
      text.append(
          "\n"
              + vote.supersingular()
              + " of "
              + vote.samples()
              + " sampled primes are supersingular; CM gives about half.");
    }
    height.ifPresent(
        value -> text.append(String.format(Locale.ROOT, "\nThe Weil height is %.9f.", value)));
    for (int i = 0; steps != null && i < steps.size(); i++) {
      text.append(i == 0 ? "\nSteps:" : "").append("\n  ").append(steps.get(i));
    }
    return text.toString();
  }
}
