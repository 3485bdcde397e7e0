package org.deuring.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.deuring.cli.batch.Answer;
import org.deuring.cli.batch.Listener;
import org.deuring.cli.batch.Outlet;
import org.deuring.cli.batch.TimeLimit;
import org.deuring.cli.input.Row;
import org.deuring.formats.internal.Json.Content;
import org.jspecify.annotations.Nullable;

/** One request, from its arrival to its one response, which a cancellation may send first. */
final class Call implements Listener {
  private static final long PROGRESS_NANOS = 200_000_000;

  /** Null for a notification, which gets no response. */
  final @Nullable JsonNode id;

  private final String method;
  private final JsonNode params;
  private final Server server;
  private final Consumer<@Nullable ByteArrayOutputStream> respond;
  final Pieces pieces;

  private @Nullable Thread worker;
  private boolean finished;
  private @Nullable Outlet outlet;
  private volatile @Nullable String note;
  private long lastProgress = System.nanoTime();

  Call(
      @Nullable JsonNode id,
      String method,
      JsonNode params,
      Server server,
      Consumer<@Nullable ByteArrayOutputStream> respond) {
    this.id = id;
    this.method = method;
    this.params = params;
    this.server = server;
    this.respond = respond;
    // Without an id nobody could ask for more.
    long window =
        id == null || id.isNull() ? Long.MAX_VALUE : params.path("window").asLong(Long.MAX_VALUE);
    pieces = new Pieces(window, fields -> tell("rows", fields));
  }

  void run() {
    if (!begin()) {
      return;
    }
    Future<?> alarm = null;
    try {
      Methods.Method command = server.methods.named(method);
      Methods.Prepared prepared = command.prepare(params);
      TimeLimit limit = prepared.timeLimit() == null ? server.timeLimit : prepared.timeLimit();
      alarm = limit == null ? null : server.abortAfter(this, limit);
      Row row = command.row(params);
      row.requireReadable();
      answer(row, server.resources.answer(prepared.solver(), row, this));
    } catch (RuntimeException | Error e) {
      fail(RpcError.of(e));
    } finally {
      if (alarm != null) {
        alarm.cancel(false);
      }
      end();
    }
  }

  private void answer(Row row, Answer answer) {
    if (outlet != null) {
      var unused = outlet.close();
    }
    String complaint = answer.complaint();
    if (complaint != null) {
      tell("warning", json -> json.writeStringField("message", complaint));
    }
    String label = row.get(Row.LABEL);
    Content fields =
        json -> {
          if (label != null) {
            json.writeStringField(Row.LABEL, label);
          }
          if (answer.isSent()) {
            json.writeNumberField("rows", pieces.rows());
          }
          answer.writeFields(json);
        };
    finish(id == null ? null : Messages.result(id, fields));
  }

  private synchronized boolean begin() {
    worker = finished ? null : Thread.currentThread();
    return !finished;
  }

  /** The thread goes on to other calls without this one's interrupt. */
  private synchronized void end() {
    worker = null;
    var unused = Thread.interrupted();
  }

  /** Ends the call now. Its thread stops when it next looks. */
  void abort(RpcError why) {
    fail(why);
    drop();
  }

  void abort(TimeLimit limit) {
    abort(new RpcError(RpcError.TIME_LIMIT, limit.failure().noting(note).message()));
  }

  /** Ends the call without a response. */
  synchronized void drop() {
    finished = true;
    if (worker != null) {
      worker.interrupt();
    }
  }

  private void fail(RpcError error) {
    finish(id == null ? null : Messages.error(id, error));
  }

  private void finish(@Nullable ByteArrayOutputStream response) {
    synchronized (this) {
      if (finished) {
        return;
      }
      finished = true;
    }
    server.forget(this);
    respond.accept(response);
  }

  /** No notification follows the response. */
  private synchronized void tell(String kind, Content fields) {
    if (id != null && !finished) {
      server.send(Messages.notification(kind, id, fields));
    }
  }

  @Override
  public synchronized void progress(double done) {
    if (params.path("progress").asBoolean() && System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      tell("progress", json -> json.writeNumberField("done", done));
    }
  }

  @Override
  public void note(String note) {
    this.note = note;
  }

  @Override
  public Outlet outlet() {
    outlet = Outlet.into(pieces);
    return outlet;
  }
}
