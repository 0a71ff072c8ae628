package org.armature.express.internal.fetch;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.armature.express.PublishedSchema;
import org.armature.express.SchemaEntry;
import org.armature.express.SchemaProblem;
import org.armature.express.internal.ExpressCompiler;
import org.armature.express.internal.source.SourceText;
import org.armature.express.internal.store.Edition;
import org.armature.express.internal.store.SchemaEditions;
import org.armature.express.internal.store.SchemaPath;
import org.armature.express.internal.store.SchemaStore;
import org.armature.io.ZipArchive;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Gets one published schema, and stores it only once it has proved to be the right one. */
public final class Fetch {
  private final PublishedSchema wanted;
  private final Download download;
  private final ScratchFolder scratch;

  /**
   * A file or folder that should hold the schema.
   *
   * @param label names it in messages
   */
  private record Source(Path path, String label) {}

  private Fetch(PublishedSchema wanted, Download download, ScratchFolder scratch) {
    this.wanted = wanted;
    this.download = download;
    this.scratch = scratch;
  }

  /**
   * @param from a mirror's address, a folder or a file; null for the publisher
   * @return the stored copy
   * @throws InputException with the cause, and what to do by hand
   */
  public static Path run(
      PublishedSchema wanted, @Nullable String from, Download download, SchemaStore store)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder()) {
      SourceText text;
      try {
        Fetch fetch = new Fetch(wanted, download, scratch);
        text = fetch.verified(fetch.source(from));
      } catch (InputException failure) {
        throw new InputException(
            "%s was not fetched: %s\nTo add it by hand, download %s%s and run 'armature schema add' on it."
                .formatted(
                    wanted.title(),
                    failure.getMessage(),
                    wanted.isDownload() ? "" : "it from ",
                    wanted.address()));
      }
      return store.add(text, Names.lower(wanted.title()).replace(' ', '-'));
    }
  }

  private Source source(@Nullable String from) throws IOException {
    if (from != null && !from.contains("://")) {
      return local(Path.of(from));
    } else if (!wanted.isDownload()) {
      throw new InputException("it has no address of its own");
    } else if (from == null) {
      return downloaded(wanted.address());
    }
    String mirror = mirror(from);
    for (String place : places()) {
      try {
        return downloaded(URI.create(mirror + place));
      } catch (Download.NotFound missing) {
        // The next place may have it.
      }
    }
    throw new InputException(mirror + ": the mirror has no " + places().get(0));
  }

  /** Where a mirror may keep the file: by its name, its path, or its host and path. */
  private List<String> places() {
    String path = wanted.address().getPath();
    return List.of(
        path.substring(path.lastIndexOf('/') + 1),
        path.substring(1),
        wanted.address().getHost() + path);
  }

  private static String mirror(String from) throws InputException {
    try {
      URI address = new URI(from);
      if (Download.isWeb(address)
          && address.getUserInfo() == null
          && address.getQuery() == null
          && address.getFragment() == null) {
        return from.endsWith("/") ? from : from + "/";
      }
    } catch (URISyntaxException malformed) {
      // It is refused like any other that will not do.
    }
    throw new InputException(
        "--from takes a folder, or an http or https address with no login and no query");
  }

  private Source downloaded(URI address) throws IOException {
    download.get(
        address, scratch.download(), wanted.isZip() ? Download.Bounds.ZIP : Download.Bounds.SCHEMA);
    return new Source(scratch.download(), address.toString());
  }

  private Source local(Path from) throws InputException {
    if (!Files.exists(from)) {
      throw new InputException(from + ": no such folder or file");
    }
    // Every long form of ISO's is called mim_lf.exp, so only a zip is found by its name.
    Path path =
        places().stream()
            .map(from::resolve)
            .filter(place -> wanted.isZip() && Files.isRegularFile(place))
            .findFirst()
            .orElse(from);
    download.progress().started(path.toString());
    return new Source(path, path.toString());
  }

  private SourceText verified(Source source) throws IOException {
    Path content =
        ZipArchive.isZip(source.path) ? scratch.unpack(source.path, source.label) : source.path;
    String name = Envelope.bareName(wanted.fileSchema());
    List<SchemaEntry> named =
        new SchemaPath(List.of(content), List.of(), null)
            .entries().stream().filter(entry -> entry.name().equalsIgnoreCase(name)).toList();
    if (named.isEmpty()) {
      throw new InputException(source.label + ": it holds no EXPRESS schema named " + name);
    }
    Path file =
        (wanted.sha256().isEmpty() ? byEdition(named, source) : bySum(named, source)).file();
    ExpressCompiler compiler = new ExpressCompiler(new SchemaPath(List.of(), List.of(), null));
    if (compiler.compile(List.of(file), name::equalsIgnoreCase).isEmpty()) {
      throw new InputException(
          source.label
              + ": the schema does not compile"
              + compiler.problems().stream()
                  .filter(SchemaProblem::isError)
                  .map(SchemaProblem::finding)
                  .map(first -> "; line " + first.line() + ": " + first.message())
                  .findFirst()
                  .orElse(""));
    }
    return SourceText.read(file);
  }

  /** A schema that states no edition passes only where it was expected, not in any folder. */
  private SchemaEntry byEdition(List<SchemaEntry> named, Source source) throws InputException {
    Edition edition = Edition.ofFile(wanted.fileSchema());
    boolean searched = Files.isDirectory(source.path);
    List<SchemaEntry> fitting =
        named.stream()
            .filter(entry -> !Edition.differ(edition, Edition.of(entry)))
            .filter(entry -> !searched || Edition.of(entry) != null)
            .toList();
    if (fitting.isEmpty()) {
      throw new InputException(source.label + ": it holds the schema, but not in this edition");
    }
    return SchemaEditions.newest(fitting);
  }

  private SchemaEntry bySum(List<SchemaEntry> named, Source source) throws InputException {
    for (SchemaEntry entry : named) {
      if (sha256(entry.file()).equals(wanted.sha256())) {
        return entry;
      }
    }
    throw new InputException(
        "%s: the schema's SHA-256 is %s, but should be %s"
            .formatted(source.label, sha256(SchemaEditions.newest(named).file()), wanted.sha256()));
  }

  private static String sha256(Path file) throws InputException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(SourceText.bytesOf(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
