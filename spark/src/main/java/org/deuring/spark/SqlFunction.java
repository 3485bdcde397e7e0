package org.deuring.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.deuring.cli.cells.CellReader;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Verdict;
import org.deuring.formats.CertificateJson;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.PointCounter;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Seq;

/** The SQL functions. Each takes the cells of a command's row as text, and returns a struct. */
enum SqlFunction implements Function1<Seq<@Nullable String>, Row> {
  DEURING_CM(1, "ainvs", "field"),
  DEURING_CM_J(1, "j", "field"),
  DEURING_CM_MINPOLY(1, "minpoly"),
  DEURING_COUNT(2, "ainvs", "p", "modulus");

  /** One for each executor, so that a field is prepared once there. */
  static final CellReader READER = new CellReader();

  final int required;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> columns;

  SqlFunction(int required, String... columns) {
    this.required = required;
    this.columns = List.of(columns);
  }

  String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  String signature() {
    List<String> optional = columns.subList(required, columns.size());
    return sqlName()
        + "("
        + String.join(", ", columns.subList(0, required))
        + (optional.isEmpty() ? ")" : "[, " + String.join(", ", optional) + "])");
  }

  StructType resultType() {
    StructType answer =
        this == DEURING_COUNT
            ? new StructType()
                .add("order", StringType)
                .add("trace", StringType)
                .add("supersingular", BooleanType)
                .add("method", StringType)
            : new StructType()
                .add("cm", BooleanType)
                .add("discriminant", LongType)
                .add("proven", BooleanType)
                .add("cmOverBaseField", BooleanType)
                .add("certificate", StringType);
    return answer.add("error", StringType);
  }

  @Override
  public Row apply(Seq<@Nullable String> arguments) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < arguments.length(); i++) {
      String text = arguments.apply(i);
      if (text != null && !text.isBlank()) {
        cells.put(columns.get(i), text);
      }
    }
    try {
      return this == DEURING_COUNT ? count(READER.finiteCurve(cells)) : cm(READER.curve(cells));
    } catch (CancellationException e) {
      throw e; // Spark is ending the task; the row is not at fault.
    } catch (InvalidInputException e) {
      return failure(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return failure("internal error, please report it: " + e);
    }
  }

  private Row failure(String message) {
    @Nullable Object[] values = new Object[resultType().size()];
    values[values.length - 1] = message;
    return RowFactory.create(values);
  }

  private static Row cm(Curve curve) {
    Verdict verdict = Cm.decide(curve);
    return verdict instanceof Verdict.HasCm cm
        ? RowFactory.create(
            true,
            cm.discriminant(),
            true,
            cm.overBaseField(),
            CertificateJson.write(cm.certificate()),
            null)
        : RowFactory.create(
            false,
            null,
            true,
            false,
            CertificateJson.write(((Verdict.NoCm) verdict).certificate()),
            null);
  }

  private static Row count(EllipticCurve curve) {
    PointCount count = PointCounter.auto().count(curve);
    return RowFactory.create(
        count.order().toString(),
        count.trace().toString(),
        count.supersingular(),
        count.method().name().toLowerCase(Locale.ROOT),
        null);
  }
}
