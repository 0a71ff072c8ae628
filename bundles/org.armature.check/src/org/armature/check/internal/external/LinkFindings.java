package org.armature.check.internal.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.armature.check.CheckRule;
import org.armature.schema.Phrases;
import org.armature.schema.data.Span;
import org.armature.step.FileLocation;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with one reference to another file. */
public record LinkFindings(FileLinks.Link link, Consumer<Finding> findings) {
  private static final int MOST_NAMED = 3;

  /**
   * @param unreadable why the file could not be checked, if it is there
   */
  public void checkLocation(FileLocation location, @Nullable String unreadable) {
    Severity lost = link.isNeeded() ? Severity.ERROR : Severity.WARNING;
    String effect =
        link.isNeeded() && !link.stubs().isEmpty() ? ", so the part will arrive empty" : "";
    if (unreadable != null) {
      report(ExternalCheck.MISSING, lost, "which cannot be read" + effect + ": " + unreadable);
      return;
    }
    Path file = location.file();
    String found = file == null ? "" : String.valueOf(file.getFileName());
    switch (location.trouble()) {
      case MISSING -> report(ExternalCheck.MISSING, lost, "which is not there" + effect);
      case OUTSIDE ->
          report(
              ExternalCheck.LOCATION,
              lost,
              "which is outside the folder of the top file and was not followed; a receiver is unlikely to have it");
      case OTHER_CASE ->
          report(
              ExternalCheck.LOCATION,
              Severity.WARNING,
              "but the path to "
                  + found
                  + " is in another letter case, so a receiver on Linux will not find it");
      case BESIDE ->
          report(
              ExternalCheck.LOCATION,
              Severity.WARNING,
              "which is not within the folder of the top file; "
                  + found
                  + " beside this file was taken for it, which not every receiver will do");
      case NONE -> {}
    }
  }

  public void checkParts(FileLinks target) {
    for (FileLinks.Stub stub : target.complete() ? link.stubs() : List.<FileLinks.Stub>of()) {
      Set<String> versions = target.products().get(stub.id());
      if (versions == null) {
        String held =
            target.products().isEmpty()
                ? "no product"
                : Phrases.some(target.products().keySet(), MOST_NAMED) + " and not " + stub.id();
        report(
            ExternalCheck.WRONG_PART,
            Severity.ERROR,
            "which holds " + held + ", so another part or none will arrive in its place");
      } else if (!stub.version().isEmpty()
          && !versions.contains(stub.version())
          && !versions.contains("")) {
        report(
            ExternalCheck.WRONG_PART,
            Severity.WARNING,
            "which holds version "
                + Phrases.some(versions, MOST_NAMED)
                + " and not "
                + stub.version());
      }
    }
  }

  public void reportLoop(List<Path> files) {
    report(
        ExternalCheck.LOOP,
        Severity.ERROR,
        "which closes a loop through "
            + Phrases.some(files, MOST_NAMED)
            + ", so the assembly can never be loaded");
  }

  private void report(CheckRule rule, Severity severity, String rest) {
    String subject = link.stubs().isEmpty() ? "this file" : link.stubs().get(0).label();
    Span span = link.span();
    findings.accept(
        new Finding(
            severity,
            rule.id(),
            link.instance(),
            null,
            span.line(),
            span.column(),
            span.length(),
            subject + " refers to " + link.name() + ", " + rest,
            List.of()));
  }
}
