package org.deuring.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Takes the signatures off the launcher's copies of the jars that are its arguments. Checking one
 * costs a tenth of a second in each run, and no class archive holds a signed class.
 */
public final class Unsign {
  private Unsign() {}

  public static void main(String[] jars) throws IOException {
    for (String jar : jars) {
      try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar));
          Stream<Path> files = Files.list(zip.getPath("META-INF"))) {
        List<Path> signatures =
            files.filter(file -> file.toString().matches(".*\\.(SF|RSA|DSA|EC)")).toList();
        for (Path signature : signatures) {
          Files.delete(signature);
        }
        if (!signatures.isEmpty()) {
          dropDigests(zip.getPath("META-INF", "MANIFEST.MF"));
        }
      }
    }
  }

  private static void dropDigests(Path file) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    // OSGi's lists of packages are long too, and each run would parse them.
    for (String list : List.of("Export-Package", "Import-Package")) {
      manifest.getMainAttributes().remove(new Attributes.Name(list));
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
