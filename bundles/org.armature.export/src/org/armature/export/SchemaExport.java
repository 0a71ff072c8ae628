package org.armature.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.armature.export.internal.EcoreFiles;
import org.armature.export.internal.ocl.OclExport;
import org.armature.express.CompiledSchema;
import org.armature.io.AtomicFile;
import org.armature.model.bundled.BundledSchemas;
import org.armature.validation.InputException;

/** Writes a schema as {@code .ecore}, {@code .genmodel} and {@code .ocl}. */
public final class SchemaExport {
  private static final String EXCHANGE_NAMESPACE = "nsURI=\"urn:armature:exchange\"";

  /**
   * What was written.
   *
   * @param rules how many WHERE rules the entities, types and global rules have
   * @param exportedRules how many of them have an OCL form
   */
  public record Result(List<Path> files, List<Omission> omissions, int rules, int exportedRules) {}

  private SchemaExport() {}

  /** Makes the folder if need be, and replaces files that are named for the schema. */
  public static Result write(CompiledSchema schema, Path folder) throws IOException {
    EcoreFiles ecore = new EcoreFiles(schema.schema());
    OclExport.Document ocl = OclExport.of(schema);
    try {
      Files.createDirectories(folder);
    } catch (FileSystemException e) {
      String cause =
          e instanceof FileAlreadyExistsException
              ? "a file is in the way"
              : Objects.requireNonNullElse(e.getReason(), "permission denied");
      throw new InputException(folder + ": cannot be made a folder: " + cause);
    }
    List<Path> files =
        Stream.of(".ecore", ".genmodel", ".ocl")
            .map(extension -> folder.resolve(ecore.name() + extension))
            .toList();
    AtomicFile.write(files.get(0), ecore::writeEcore);
    AtomicFile.write(
        files.get(1), out -> out.write(ecore.genModel().getBytes(StandardCharsets.UTF_8)));
    AtomicFile.write(files.get(2), out -> out.write(ocl.text().getBytes(StandardCharsets.UTF_8)));
    List<Omission> omissions = ocl.omissions();
    int omitted = (int) omissions.stream().filter(one -> one.kind().equals("rule")).count();
    return new Result(files, omissions, ocl.rules(), ocl.rules() - omitted);
  }

  /**
   * Adds the package that XMI files use beside the schema's own. It takes another name where the
   * usual one is some other model's, such as that of a schema named {@code exchange}.
   */
  public static Path writeExchangePackage(Path folder) throws IOException {
    Path file = folder.resolve("exchange.ecore");
    if (Files.isRegularFile(file)
        && !Files.readString(file, StandardCharsets.ISO_8859_1).contains(EXCHANGE_NAMESPACE)) {
      file = folder.resolve("armature-exchange.ecore");
    }
    AtomicFile.write(file, out -> out.write(BundledSchemas.exchangeEcore()));
    return file;
  }
}
