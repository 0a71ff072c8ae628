package org.armature.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps what a test has measured, for the manual, in {@code target/figures}. */
public final class Figures {
  private Figures() {}

  public static void record(String subject, String text) {
    try {
      Path folder = Files.createDirectories(Project.ROOT.resolve("target/figures"));
      Files.writeString(folder.resolve(subject.replaceAll("\\W+", "-") + ".txt"), text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
