package org.armature.check.internal.judgement;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the rows of the catalogue as cells. The head of the file explains the columns. */
final class CatalogueFile {
  private static final String FILE = "catalogue.tsv";
  private static final String SENTENCE = "\tsays\t";

  private CatalogueFile() {}

  static List<String[]> verdicts() {
    return rows(false);
  }

  static List<String[]> sentences() {
    return rows(true);
  }

  private static List<String[]> rows(boolean sentences) {
    return lines(FILE).stream()
        .filter(line -> line.contains(SENTENCE) == sentences)
        .map(line -> line.strip().split("\t"))
        .toList();
  }

  /** The lines of a data file in this package, without blank ones and comments. */
  static List<String> lines(String file) {
    try (InputStream in =
        Objects.requireNonNull(CatalogueFile.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
