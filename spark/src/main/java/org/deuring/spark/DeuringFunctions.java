package org.deuring.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.CreateArray;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.DataTypes;
import scala.Function1;
import scala.Option;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Adds the SQL functions to a session: call {@link #register}, or name this in
 * spark.sql.extensions.
 */
public final class DeuringFunctions implements SparkSessionExtensionsProvider {
  /** Spark calls this. */
  public DeuringFunctions() {}

  public static void register(SparkSession spark) {
    for (SqlFunction function : SqlFunction.values()) {
      spark
          .sessionState()
          .functionRegistry()
          .createOrReplaceTempFunction(function.sqlName(), builder(function), "java_udf");
    }
  }

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (SqlFunction function : SqlFunction.values()) {
      extensions.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(function.sqlName()),
              new ExpressionInfo(DeuringFunctions.class.getName(), function.sqlName()),
              builder(function)));
    }
    return BoxedUnit.UNIT;
  }

  /** Arguments are cast to text, so that numbers and arrays serve too. */
  private static Function1<Seq<Expression>, Expression> builder(SqlFunction function) {
    return arguments -> {
      if (arguments.length() < function.required || arguments.length() > function.columns.size()) {
        throw new IllegalArgumentException(
            "expected " + function.signature() + ", not " + arguments.length() + " arguments");
      }
      List<Expression> texts =
          CollectionConverters.asJava(arguments).stream()
              .<Expression>map(argument -> new Cast(argument, DataTypes.StringType, Option.empty()))
              .toList();
      return new ScalaUDF(
          function,
          function.resultType(),
          seq(List.of(new CreateArray(seq(texts)))),
          seq(List.of()),
          Option.empty(),
          Option.apply(function.sqlName()),
          /* nullable= */ false,
          /* udfDeterministic= */ true);
    };
  }

  private static <T> Seq<T> seq(List<T> list) {
    return CollectionConverters.asScala(list).toSeq();
  }
}
