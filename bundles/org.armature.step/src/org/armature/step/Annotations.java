package org.armature.step;

import java.util.function.Function;
import java.util.stream.Stream;
import org.armature.schema.Names;

/** The annotations that a file draws for people to see. */
public final class Annotations {
  private Annotations() {}

  /**
   * How many of them are tied to no dimension, tolerance, datum or text that a program can read.
   */
  public static int countPictureOnly(StepFile file) {
    int count = 0;
    for (StepInstance drawn : file.all("draughting_callout", "annotation_occurrence")) {
      if (isWhole(drawn) && related(drawn).noneMatch(Annotations::hasMeaning)) {
        count++;
      }
    }
    return count;
  }

  /** A plane only holds annotations, and a line or a text may be just a piece of one. */
  private static boolean isWhole(StepInstance drawn) {
    return !drawn.is("annotation_plane")
        && drawn.users("draughting_callout", "contents").isEmpty()
        && drawn.users("draughting_callout_relationship", "related_draughting_callout").isEmpty();
  }

  /** The annotation, its pieces, and the callouts that go with it. */
  private static Stream<StepInstance> related(StepInstance drawn) {
    return Stream.of(
            Stream.of(drawn),
            drawn.refs("contents").stream(),
            drawn.users("draughting_callout_relationship", null).stream()
                .map(link -> link.ref("related_draughting_callout")))
        .flatMap(Function.identity());
  }

  private static boolean hasMeaning(StepInstance drawn) {
    for (StepInstance link : drawn.users("draughting_model_item_association", null)) {
      StepInstance meaning = link.ref("definition");
      // Any annotation is also linked to the feature that it points at, which may be a datum's.
      boolean presents = Names.lower(link.text("name")).contains("representation to presentation");
      if (meaning.is("geometric_tolerance")
          || meaning.is("dimensional_size")
          || meaning.is("dimensional_location")
          || presents
              && Stream.of("datum", "datum_feature", "datum_target", "property_definition")
                  .anyMatch(meaning::is)) {
        return true;
      }
    }
    return false;
  }
}
