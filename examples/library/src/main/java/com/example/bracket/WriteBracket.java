package com.example.bracket;

import java.io.IOException;
import java.nio.file.Path;
import org.armature.core.Armature;
import org.armature.core.Conversion;
import org.armature.validation.FileReport;
import org.armature.validation.Severity;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;

/** Validates a wrong bracket and a right one, and writes the right one to the given STEP file. */
public final class WriteBracket {
  private WriteBracket() {}

  public static void main(String[] arguments) throws IOException {
    // Plain EMF checks every rule, with no set-up.
    Bracket wrong = new Bracket(-4.5);
    for (Diagnostic problem : Diagnostician.INSTANCE.validate(wrong.cut).getChildren()) {
      System.out.println("Diagnostician: " + problem.getMessage());
    }

    // Armature checks a whole resource or file.
    Armature armature = Armature.create();
    Bracket bracket = new Bracket(4.5);
    require(armature.validate(bracket.resource));

    Path file = Path.of(arguments[0]);
    Conversion conversion = armature.save(bracket.resource, file);
    conversion.notes().forEach(System.out::println);
    conversion.leftBehind().forEach((what, count) -> System.out.println("left behind: " + what));

    FileReport written = require(armature.validate(file));
    System.out.println("Wrote " + written.instances() + " instances to " + file);
  }

  private static FileReport require(FileReport report) {
    report.findings().forEach(finding -> System.out.println(report.file() + ":" + finding));
    if (report.fails(Severity.ERROR)) {
      throw new IllegalStateException(report.file() + " is not valid");
    }
    return report;
  }
}
