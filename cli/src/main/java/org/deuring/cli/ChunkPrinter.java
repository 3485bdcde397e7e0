package org.deuring.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.deuring.cli.input.Row;

/** Answers a chunk of rows into a buffer. A row that fails is reported, and the rest go on. */
final class ChunkPrinter {
  record Printed(
      ByteArrayOutputStream output, List<String> complaints, Status status, int rows, long nanos) {
    Status sendTo(Streams streams) {
      streams.send(output);
      complaints.forEach(streams::complain);
      return status;
    }
  }

  /** Loaded only when JSON is asked for. */
  private static final class Json {
    static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(null);
    static final SerializedString LABEL = new SerializedString("label");

    private Json() {}
  }

  private static final int EXPECTED_BYTES_PER_ROW = 400;

  private final Function<Row, Answer> solver;
  private final boolean json;
  private final boolean fromFile;

  ChunkPrinter(Function<Row, Answer> solver, boolean json, boolean fromFile) {
    this.solver = solver;
    this.json = json;
    this.fromFile = fromFile;
  }

  Printed print(List<Row> rows) {
    long start = System.nanoTime();
    ByteArrayOutputStream output = new ByteArrayOutputStream(EXPECTED_BYTES_PER_ROW * rows.size());
    List<String> complaints = new ArrayList<>();
    Status status =
        json ? printJson(rows, output, complaints) : printText(rows, output, complaints);
    return new Printed(output, complaints, status, rows.size(), System.nanoTime() - start);
  }

  static JsonGenerator jsonTo(ByteArrayOutputStream output) {
    try {
      return Json.FACTORY.createGenerator(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Answer solve(Row row) {
    try {
      row.requireReadable();
      return solver.apply(row);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return new Failed(Failure.of(e), row.line());
    }
  }

  private Status printJson(List<Row> rows, ByteArrayOutputStream output, List<String> complaints) {
    Status status = Status.ANSWERED;
    try (JsonGenerator generator = jsonTo(output)) {
      for (Row row : rows) {
        Answer answer = solve(row);
        status = status.worse(answer.status());
        writeObject(generator, row, answer);
        if (!fromFile && answer instanceof Failed) {
          complaints.add(answer.describe());
        } else if (answer.complaint() != null) {
          complaints.add(answer.complaint());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return status;
  }

  private static void writeObject(JsonGenerator generator, Row row, Answer answer)
      throws IOException {
    generator.writeStartObject();
    String label = row.get(Row.LABEL);
    if (label != null) {
      generator.writeFieldName(Json.LABEL);
      generator.writeString(label);
    }
    answer.writeFields(generator);
    generator.writeEndObject();
    generator.writeRaw('\n');
  }

  private Status printText(List<Row> rows, ByteArrayOutputStream output, List<String> complaints) {
    Status status = Status.ANSWERED;
    for (Row row : rows) {
      Answer answer = solve(row);
      status = status.worse(answer.status());
      String label = row.get(Row.LABEL);
      String place = "line " + row.line();
      if (answer instanceof Failed) {
        place += label == null ? "" : " (" + label + ")";
        complaints.add((fromFile ? place + ": " : "") + answer.describe());
      } else {
        String text = answer.describe();
        if (fromFile) {
          text =
              (label == null ? place : Streams.printable(label))
                  + ": "
                  + text.replace("\n", "\n  ");
        }
        output.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
        if (answer.complaint() != null) {
          complaints.add(answer.complaint());
        }
      }
    }
    return status;
  }

  private record Failed(Failure failure, long line) implements Answer {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeNumberField("line", line);
      json.writeStringField("error", failure.message());
    }

    @Override
    public String describe() {
      return failure.message();
    }

    @Override
    public Status status() {
      return failure.status();
    }
  }
}
