import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Fills a folder with the jars of a class path, less their signatures. Java leaves the classes of a
 * signed jar out of its class-data archive, and checks their digests at every start.
 */
public final class CopyUnsigned {
  private CopyUnsigned() {}

  /** Takes the class path and the folder. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    for (Path stale : filesIn(folder, ".*\\.jar")) {
      Files.delete(stale);
    }
    for (String entry : arguments[0].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) {
        Path jar = Path.of(entry);
        unsign(Files.copy(jar, folder.resolve(jar.getFileName())));
      }
    }
  }

  private static void unsign(Path jar) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      Path metadata = content.getPath("META-INF");
      List<Path> signatures = filesIn(metadata, "(?i).*\\.(SF|RSA|DSA|EC)");
      for (Path signature : signatures) {
        Files.delete(signature);
      }
      if (!signatures.isEmpty()) {
        removeDigests(metadata.resolve("MANIFEST.MF"));
      }
    }
  }

  private static void removeDigests(Path file) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest
        .getEntries()
        .values()
        .forEach(entry -> entry.keySet().removeIf(key -> key.toString().endsWith("-Digest")));
    manifest.getEntries().values().removeIf(entry -> entry.isEmpty());
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }

  private static List<Path> filesIn(Path folder, String pattern) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }
}
