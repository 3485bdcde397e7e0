package org.deuring.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.deuring.montgomery.InvalidInputException;

/**
 * Jackson, set up once. A key given twice is an error, since readers disagree on it. Lengths are
 * left to the limits of the parser of expressions.
 */
@SuppressWarnings("exports") // Only cli sees this package.
public final class Json {
  private static final int LONGEST_WORD = 18;
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator((String) null)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** Something that writes itself. */
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Takes a stream in memory, which cannot fail. */
  public static JsonGenerator generator(OutputStream output) {
    try {
      return FACTORY.createGenerator(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a key whose value lists the text of each item. */
  public static void writeTexts(JsonGenerator json, String key, Iterable<?> items)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  public static String write(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = generator(bytes)) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  public static JsonParser parser(Reader text) throws IOException {
    return FACTORY.createParser(text);
  }

  /** Reads text that is exactly one object. */
  public static JsonNode readObject(String text) {
    JsonNode value = readValue(text);
    if (!value.isObject()) {
      throw new InvalidInputException("the line is not a JSON object");
    }
    return value;
  }

  /** Reads text that is exactly one value. */
  public static JsonNode readValue(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      JsonNode value = parser.nextToken() == null ? null : tree(parser);
      if (value == null || parser.nextToken() != null) {
        throw new JsonParseException(parser, "not one value");
      }
      return value;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      throw new InvalidInputException("the line is not one JSON object: it fails" + place);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads the value that starts at the current token. Any number but a short integer stays the text
   * that it was, in a POJO node, so nothing is rounded, or converted twice.
   */
  public static JsonNode tree(JsonParser parser) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      ObjectNode object = nodes.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.set(key, tree(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      ArrayNode array = nodes.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(tree(parser));
      }
      return array;
    }
    if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= LONGEST_WORD) {
      return nodes.numberNode(parser.getLongValue());
    }
    if (token.isNumeric()) {
      return nodes.pojoNode(parser.getText());
    }
    if (token.isBoolean()) {
      return nodes.booleanNode(parser.getBooleanValue());
    }
    return token == JsonToken.VALUE_NULL ? nodes.nullNode() : nodes.textNode(parser.getText());
  }

  /** Returns a value as the text of a cell. An array stands for the list of its entries. */
  public static String text(JsonNode value) {
    if (!value.isArray()) {
      return value.isValueNode() ? value.asText() : value.toString();
    }
    StringJoiner list = new StringJoiner(",", "[", "]");
    value.forEach(entry -> list.add(text(entry)));
    return list.toString();
  }
}
