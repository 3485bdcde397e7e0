package org.deuring.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.deuring.formats.internal.Json;
import org.deuring.formats.internal.Json.Content;

/** What the server sends, each as one JSON object without a line break. */
final class Messages {
  private static final int EXPECTED_BYTES = 512;

  private Messages() {}

  static ByteArrayOutputStream result(JsonNode id, Content fields) {
    return message(
        json -> {
          writeId(json, id);
          json.writeObjectFieldStart("result");
          fields.writeTo(json);
        });
  }

  static ByteArrayOutputStream error(JsonNode id, RpcError error) {
    return message(
        json -> {
          writeId(json, id);
          json.writeObjectFieldStart("error");
          json.writeNumberField("code", error.code);
          json.writeStringField("message", error.getMessage());
        });
  }

  /** Returns a notification about the request with this id. */
  static ByteArrayOutputStream notification(String method, JsonNode id, Content fields) {
    return message(
        json -> {
          json.writeStringField("method", method);
          json.writeObjectFieldStart("params");
          writeId(json, id);
          fields.writeTo(json);
        });
  }

  /** Takes content that leaves one inner object open. */
  private static ByteArrayOutputStream message(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(EXPECTED_BYTES);
    try (JsonGenerator json = Json.generator(bytes)) {
      json.writeStartObject();
      json.writeStringField("jsonrpc", "2.0");
      content.writeTo(json);
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }

  private static void writeId(JsonGenerator json, JsonNode id) throws IOException {
    json.writeFieldName("id");
    if (id.isTextual()) {
      json.writeString(id.textValue());
    } else if (id.isNumber() || id.isPojo()) {
      json.writeNumber(Json.text(id));
    } else {
      json.writeNull();
    }
  }
}
