package org.deuring.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.deuring.cmtest.Census;
import org.deuring.formats.CheckpointFormat;

/** A folder with a checkpoint for each finished range. Only the driver touches it. */
final class RangeStore implements Closeable {
  private static final Pattern NAME = Pattern.compile("\\d+-\\d+\\.json");

  private final Path folder;
  private final FileSystem files;
  private final CheckpointFormat format;

  RangeStore(String name, Configuration hadoop, CheckpointFormat format) throws IOException {
    this.format = format;
    try {
      folder = new Path(name);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    files = FileSystem.newInstance(folder.toUri(), hadoop);
    files.setWriteChecksum(false); // The format has its own.
  }

  /** Also makes the folder, so that a bad name shows before any work is done. */
  void forEach(Consumer<Census> consumer) throws IOException {
    if (!files.mkdirs(folder)) {
      throw new IOException("it cannot be made");
    }
    for (FileStatus file :
        files.listStatus(folder, path -> NAME.matcher(path.getName()).matches())) {
      try (InputStream in = files.open(file.getPath())) {
        consumer.accept(format.read(in, file.getPath().toString()));
      }
    }
  }

  /** A file gets its name only when it is whole. */
  void save(Census census) throws IOException {
    Path file = new Path(folder, census.from() + "-" + census.bound() + ".json");
    Path partial = file.suffix("." + UUID.randomUUID() + ".part");
    try (OutputStream out = files.create(partial)) {
      out.write(format.write(census));
    }
    if (!files.rename(partial, file) && !files.exists(file)) {
      throw new IOException("cannot rename " + partial);
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
