package org.armature.text.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.armature.io.Limits;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Span;
import org.armature.text.ArmLiterals;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** The files that one file imports, directly or not, each once and the nearest first. */
final class ImportedFiles {
  /**
   * An imported file.
   *
   * @param spelling its path as the importing file writes it
   * @param place the import in the first file that leads to it
   */
  record ImportedFile(ArmText source, String spelling, Span place, int depth) {}

  private final ArmText root;
  private final ReadRequest request;
  private final List<ImportedFile> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private boolean failed;

  ImportedFiles(ArmText root, ReadRequest request) throws InputException {
    this.root = root;
    this.request = request;
    if (!root.imports().isEmpty()) {
      seen.add(ImportPaths.identity(root.path()));
    }
    for (ArmText.Operand operand : root.imports()) {
      load(root, operand, operand.span(), 1);
    }
    for (int i = 0; i < files.size(); i++) {
      ImportedFile next = files.get(i);
      for (ArmText.Operand operand : next.source().imports()) {
        load(next.source(), operand, next.place(), next.depth() + 1);
      }
    }
  }

  List<ImportedFile> files() {
    return files;
  }

  /** Whether a file could not be used at all, so that any name may be one of its instances. */
  boolean hasFailed() {
    return failed;
  }

  private void load(ArmText from, ArmText.Operand operand, Span place, int depth)
      throws InputException {
    String reason;
    try {
      Path path = ImportPaths.resolve(from.path(), operand.value());
      if (!seen.add(ImportPaths.identity(path))) {
        return;
      } else if (depth > Limits.IMPORT_DEPTH) {
        throw new InputException(
            from.path(),
            operand.span().line(),
            "imports are nested deeper than the limit of " + Limits.IMPORT_DEPTH + " files");
      }
      reason = open(path, operand.value(), place, depth);
    } catch (InputException limit) {
      throw limit;
    } catch (NoSuchFileException missing) {
      reason = "there is no such file";
    } catch (AccessDeniedException denied) {
      reason = "permission denied";
    } catch (IOException | InvalidPathException unreadable) {
      reason = ArmLiterals.excerpt(String.valueOf(unreadable.getMessage()));
    }
    if (reason != null) {
      failed = true;
      String through = from == root ? "" : ", which " + from.path().getFileName() + " imports";
      String message =
          "cannot import " + ArmLiterals.string(operand.value()) + through + ": " + reason;
      root.error(place, StructuralRule.UNRESOLVED_REFERENCE, null, message);
    }
  }

  /** Gives the reason if the file cannot be imported. */
  private @Nullable String open(Path path, String spelling, Span place, int depth)
      throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      return "it is not a file";
    }
    ArmText source;
    try (InputStream content = request.opener().open(path)) {
      source = ArmText.read(content, path, request.encoding(), new Findings());
    }
    String schema = source.schema().value();
    if (!source.extents().isEmpty() && !schema.equalsIgnoreCase(root.schema().value())) {
      return "its schema is "
          + ArmLiterals.excerpt(schema)
          + ", not "
          + ArmLiterals.excerpt(root.schema().value());
    }
    files.add(new ImportedFile(source, spelling, place, depth));
    return null;
  }

  /** Reports, once the files are read, the first fault in the text of each. */
  void reportDamage() {
    for (ImportedFile file : files) {
      Set<String> reported = new HashSet<>();
      String where = "in the imported file " + ArmLiterals.string(file.spelling()) + ", line ";
      for (Finding fault : file.source().findings().sorted()) {
        for (StructuralRule rule : List.of(StructuralRule.SYNTAX, StructuralRule.ENCODING)) {
          if (fault.rule().equals(rule.id()) && reported.add(rule.id())) {
            String message = where + fault.line() + ": " + fault.message();
            root.findings().at(file.place(), fault.severity(), rule, null, message);
          }
        }
      }
    }
  }
}
