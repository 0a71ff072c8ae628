package org.armature.check.internal.external;

import java.util.List;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.step.FileReference;
import org.armature.step.PartView;
import org.armature.step.StepInstance;

/**
 * What a file can get wrong about its references on its own. The rules that need the other files
 * are evaluated once all of them have been read.
 */
public final class ExternalCheck implements ExchangeCheck {
  public static final CheckRule MISSING =
      CheckRule.error(
          "external-missing-file",
          "A file that holds a part of the assembly lies where the reference says, and can be read. Without it the part arrives empty. For a document that holds no shape, or a part that has a solid in this file too, this is a warning.",
          "Ask the sender for the file, and keep the folders as they were sent.");
  public static final CheckRule LOCATION =
      CheckRule.error(
          "external-location",
          "A reference is a relative path within the top file's folder, in the right letter case. A URL or a path that leads elsewhere is never followed, and a receiver is unlikely to have it. If a file of that name lies beside the referring one, that is checked, and this is a warning.",
          "Export the assembly again with relative references, and all files in or below one folder.");
  public static final CheckRule WRONG_PART =
      CheckRule.error(
          "external-wrong-part",
          "The file that a reference names holds the product that the reference stands for. Another version of that product is a warning.",
          "Ask the sender whether the file was renamed or replaced, and for a matching set of files.");
  public static final CheckRule LOOP =
      CheckRule.error(
          "external-loop",
          "No file refers to itself, directly or through others. A receiver would never finish loading it.",
          "Correct the reference, so that it names the component's own file.");
  static final CheckRule INCOMPLETE =
      CheckRule.error(
          "external-incomplete-reference",
          "A reference to a STEP file has a name, and is tied to the part whose shape it holds. Otherwise nothing is loaded for that part.",
          "Export the assembly again.");
  static final CheckRule TWO_SHAPES =
      CheckRule.warning(
          "external-two-shapes",
          "A part whose shape is in another STEP file has no solid in this one. Otherwise it may arrive twice.",
          "Export the assembly again, either as one file or with every part in a file of its own.");

  @Override
  public List<CheckRule> rules() {
    return List.of(MISSING, LOCATION, WRONG_PART, LOOP, INCOMPLETE, TWO_SHAPES);
  }

  @Override
  public void check(Inspection file) {
    List<FileReference> references = file.references();
    file.checked("external reference", references.size());
    for (FileReference reference : references) {
      StepInstance document = reference.instance();
      if (reference.name().isEmpty() && !reference.views().isEmpty() && !document.isBroken()) {
        file.report(
            INCOMPLETE,
            document,
            "the reference for " + reference.views().get(0) + " names no file, so none is loaded");
      } else if (FileReference.isStep(reference.name())
          && document.users().stream().noneMatch(ExternalCheck::ties)) {
        reportUntied(reference, file);
      }
      for (PartView view :
          FileReference.isStep(reference.name()) ? reference.views() : List.<PartView>of()) {
        if (file.holds(view, Content.SOLIDS)) {
          file.report(
              TWO_SHAPES,
              document,
              view
                  + " has a solid here and a shape in "
                  + reference.name()
                  + ", so it may arrive twice");
        }
      }
    }
  }

  private static void reportUntied(FileReference reference, Inspection file) {
    if (file.context().lostInstances().mayUse(reference.instance().instance())) {
      file.unchecked(INCOMPLETE, "references that a missing instance may tie to a part");
    } else {
      file.report(
          INCOMPLETE,
          reference.instance(),
          "the reference to " + reference.name() + " is tied to no part, so it is not loaded");
    }
  }

  /** All but the instances that only say what the file is and where it lies. */
  private static boolean ties(StepInstance user) {
    return !user.is("document_representation_type")
        && !user.is("identification_assignment")
        && !user.is("property_definition");
  }
}
