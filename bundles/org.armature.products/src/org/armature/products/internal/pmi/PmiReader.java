package org.armature.products.internal.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armature.contents.Pmi;
import org.armature.products.internal.ArmFile;
import org.armature.products.internal.Phrase;
import org.armature.products.internal.ProductData;
import org.armature.schema.Phrases;
import org.armature.step.Annotations;
import org.armature.step.StepInstance;

/** Reads the datums, dimensions and tolerances in a file's ARM view. */
public final class PmiReader {
  private final ArmFile file;
  private final ProductData data;

  private record Result(
      List<Datum> datums,
      List<Dimension> dimensions,
      List<Tolerance> tolerances,
      int pictureOnly,
      List<String> notes)
      implements Pmi {}

  public PmiReader(ArmFile file, ProductData data) {
    this.file = file;
    this.data = data;
  }

  public Pmi read() {
    List<Callout> tolerances = each("geometric_tolerance", this::tolerance);
    List<String> notes = new ArrayList<>();
    int unread = file.written().all("geometric_tolerance").size() - tolerances.size();
    if (unread > 0) {
      notes.add(Phrases.count(unread, "tolerance") + " of no known kind cannot be shown.");
    }
    if (file.written().population().isIncomplete()) {
      notes.add("Annotations may be missing: a part of the file cannot be read.");
    }
    return new Result(
        List.copyOf(each("datum", this::datum)),
        List.copyOf(each("geometric_dimension", this::dimension)),
        List.copyOf(tolerances),
        Annotations.countPictureOnly(file.written()),
        notes);
  }

  /** The datums, then the dimensions, then the tolerances. */
  public List<Callout> all() {
    return Stream.of(
            each("datum", this::datum),
            each("geometric_dimension", this::dimension),
            each("geometric_tolerance", this::tolerance))
        .flatMap(List::stream)
        .toList();
  }

  private List<Callout> each(String entity, Function<StepInstance, Callout> reading) {
    return file.arm().all(entity).stream().map(reading).toList();
  }

  private Callout datum(StepInstance datum) {
    String letter = datum.text("identification");
    List<StepInstance> features = datum.users(null, "of_datum");
    String targets =
        features.stream()
            .filter(feature -> feature.is("datum_target"))
            .map(target -> target.text("target_id"))
            .sorted()
            .collect(Collectors.joining(", "));
    Phrase phrase =
        Phrase.of(
            new Phrase.DatumLabel(letter), targets.isEmpty() ? "" : " (targets " + targets + ")");
    // The datum's own geometry is ideal, and only stands in where its features have none.
    boolean hasFaces = !Target.of(features, file).names().isEmpty();
    return callout(
        datum,
        "datum",
        phrase,
        datum,
        hasFaces ? features : List.of(datum),
        Callout.Numbers.NONE,
        List.of());
  }

  private Callout dimension(StepInstance dimension) {
    DimensionText text = new DimensionText(dimension);
    List<StepInstance> features = featuresOf(dimension);
    return callout(
        dimension,
        text.kind(),
        counted(features, text.phrase()),
        features.get(0),
        features,
        text.numbers(),
        List.of());
  }

  private Callout tolerance(StepInstance tolerance) {
    FrameText text = new FrameText(tolerance);
    List<StepInstance> features = featuresOf(tolerance.ref("applied_to"));
    return callout(
        tolerance,
        text.kind(),
        text.phrase(),
        features.get(0),
        features,
        text.numbers(),
        text.datums());
  }

  private static List<StepInstance> featuresOf(StepInstance subject) {
    if (subject.is("dimensional_location")) {
      return List.of(subject.ref("origin"), subject.ref("target"));
    }
    return List.of(subject.is("dimensional_size") ? subject.ref("is_applied_to") : subject);
  }

  /** Most groups list faces, and only a pattern says how many features it has. */
  private static Phrase counted(List<StepInstance> features, Phrase phrase) {
    StepInstance feature = features.get(0);
    if (features.size() > 1
        || !feature.text("description").equals("pattern of features")
        || feature.refs("components").isEmpty()) {
      return phrase;
    }
    List<Object> words = new ArrayList<>(List.of(feature.refs("components").size() + "X "));
    words.addAll(phrase.words());
    return new Phrase(words);
  }

  private Callout callout(
      StepInstance source,
      String kind,
      Phrase phrase,
      StepInstance owner,
      List<StepInstance> features,
      Callout.Numbers numbers,
      List<String> datums) {
    boolean allOver = owner.is("product_view_definition");
    StepInstance shaped = allOver ? owner : owner.ref("associated_definition");
    StepInstance view = shaped.is("product_view_definition") ? shaped : shaped.ref("relating_view");
    return new Callout(
        source.instance(),
        kind,
        phrase,
        view.exists() ? view.instance() : null,
        view.exists() ? data.subject(view.instance()).shortName() : null,
        allOver ? Target.WHOLE_PART : Target.of(features, file),
        numbers,
        datums);
  }
}
