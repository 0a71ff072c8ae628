package org.armature.check.internal.judgement;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
    List<String[]> rows = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(CatalogueFile.class.getResourceAsStream(FILE), FILE)) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (!line.isBlank() && !line.startsWith("#") && line.contains(SENTENCE) == sentences) {
          rows.add(line.strip().split("\t"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }
}
