package org.armature.check.internal.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.armature.check.CheckRule;
import org.armature.check.internal.Content;
import org.armature.check.internal.Cycles;
import org.armature.check.internal.ExchangeCheck;
import org.armature.check.internal.Inspection;
import org.armature.schema.Phrases;
import org.armature.step.Assembly;
import org.armature.step.FileReference;
import org.armature.step.PartUsage;
import org.armature.step.PartView;
import org.armature.step.StatedProperty;
import org.armature.step.StepInstance;
import org.armature.validation.Severity;

/** Checks the tree of parts. */
public final class AssemblyCheck implements ExchangeCheck {
  static final CheckRule CYCLE =
      CheckRule.error(
          "assembly-cycle",
          "No assembly contains itself, directly or through others. Receivers refuse such a file, or never finish loading it.",
          "Remove the usage that closes the cycle.");
  static final CheckRule REPEATED_ID =
      CheckRule.warning(
          "assembly-repeated-id",
          "The usages in one assembly have different ids, and so have different products. A receiver that goes by the id merges or renames them.",
          "Give the parts, or their occurrences, different numbers in the sending system.");
  private static final CheckRule EMPTY =
      CheckRule.error(
          "assembly-empty-component",
          "A part that is given a shape has geometry, components or a reference to another file. An empty component is a warning, since some parts, such as glue, have no shape. It is an error if its sender states a volume for it; or if nothing in the file has geometry, unless the file is a plain parts list, whose shapes are of no special kind and state no accuracy.",
          "Check that the part was loaded and visible when it was exported, and export it again.");

  private static final int MOST_NAMED = 4;

  @Override
  public List<CheckRule> rules() {
    return List.of(CYCLE, REPEATED_ID, EMPTY);
  }

  @Override
  public void check(Inspection file) {
    Assembly assembly = file.assembly();
    file.checked("part", file.step().all("product").size());
    file.checked("component", assembly.usages().size());
    for (List<PartUsage> found :
        Cycles.find(rootsFirst(assembly), PartView::children, PartUsage::child)) {
      // A usage with no placement is the likeliest to be the wrong one, and is put last.
      List<PartUsage> cycle = new ArrayList<>(found);
      IntStream.range(0, found.size())
          .filter(i -> found.get(i).placements().isEmpty())
          .max()
          .ifPresent(i -> Collections.rotate(cycle, found.size() - 1 - i));
      PartUsage last = cycle.get(cycle.size() - 1);
      cycle.forEach(usage -> file.blame(CYCLE, usage.instance()));
      file.report(
          CYCLE,
          last.instance(),
          last.child()
              + " contains itself"
              + (cycle.size() == 1
                  ? ""
                  : " through "
                      + Phrases.some(
                          cycle.subList(1, cycle.size()).stream().map(PartUsage::parent).toList(),
                          MOST_NAMED))
              + ", so the assembly cannot be loaded");
    }
    assembly.views().forEach(view -> checkUsageIds(view, file));
    checkProductIds(file);
    checkContents(file);
  }

  private static List<PartView> rootsFirst(Assembly assembly) {
    return assembly.views().stream()
        .sorted(Comparator.comparing(view -> !view.parents().isEmpty()))
        .toList();
  }

  private static void checkUsageIds(PartView parent, Inspection file) {
    Map<String, PartUsage> byId = new HashMap<>();
    List<PartUsage> repeated = new ArrayList<>();
    for (PartUsage usage : parent.children()) {
      String id = usage.instance().text("id");
      PartUsage first = id.isEmpty() ? null : byId.putIfAbsent(id, usage);
      if (first != null) {
        repeated.add(usage);
        file.blame(REPEATED_ID, usage.instance());
        file.blame(REPEATED_ID, first.instance());
      }
    }
    if (!repeated.isEmpty()) {
      StepInstance first = repeated.get(0).instance();
      file.report(
          REPEATED_ID,
          first,
          parent
              + " has several components with the id '"
              + first.text("id")
              + "'"
              + Phrases.andMore(repeated.size(), "repeat")
              + ", so a receiver that goes by the id will merge them");
    }
  }

  private static void checkProductIds(Inspection file) {
    Map<String, List<StepInstance>> byId = new LinkedHashMap<>();
    file.assembly().views().stream()
        .filter(view -> !view.shapes().isEmpty() && !view.id().isEmpty())
        .map(PartView::product)
        .distinct()
        .forEach(
            product ->
                byId.computeIfAbsent(product.text("id"), id -> new ArrayList<>()).add(product));
    byId.values().removeIf(products -> products.size() < 2);
    byId.values()
        .forEach(products -> products.forEach(product -> file.blame(REPEATED_ID, product)));
    byId.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                file.report(
                    REPEATED_ID,
                    first.getValue().get(1),
                    first.getValue().size()
                        + " products have the id '"
                        + first.getKey()
                        + "'"
                        + Phrases.andMore(byId.size(), "repeated id")
                        + ", so a receiver that goes by the id will merge or rename them"));
  }

  /** The shapes in a plain parts list are of no special kind, and state no accuracy. */
  private static boolean promisesGeometry(StepInstance shape) {
    return !shape.kind().equals("shape representation")
        || shape.ref("context_of_items").is("global_uncertainty_assigned_context");
  }

  private static void checkContents(Inspection file) {
    Set<PartView> elsewhere = new HashSet<>();
    List<FileReference> references = file.references();
    references.forEach(reference -> elsewhere.addAll(reference.views()));
    List<PartView> empty = new ArrayList<>();
    boolean anyContent = !references.isEmpty();
    for (PartView view : file.assembly().views()) {
      boolean filled = elsewhere.contains(view) || file.holds(view, Content.GEOMETRY);
      anyContent |= filled;
      if (!filled
          && view.children().isEmpty()
          && (!view.shapes().isEmpty() || !view.parents().isEmpty())) {
        empty.add(view);
      }
    }
    boolean partsList =
        !anyContent
            && empty.stream()
                .flatMap(view -> view.representations().stream())
                .noneMatch(AssemblyCheck::promisesGeometry);
    // Geometry that has lost its link is the cause, and has been reported.
    if (partsList || empty.isEmpty() || file.hasReported("shape-")) {
      return;
    } else if (ShapeLinkCheck.mayLackLinks(file)
        || file.hasUnchecked(ShapeLinkCheck.NOT_LINKED)
        || empty.stream()
            .allMatch(view -> file.context().lostInstances().mayUse(view.instance().instance()))) {
      file.unchecked(EMPTY, "files in which a shape may have been lost to another fault");
      return;
    }
    Set<StepInstance> measured = new HashSet<>();
    for (StatedProperty property : file.properties()) {
      if (property.isVolume() && property.cubicMillimetres() > 0) {
        measured.add(property.part());
      }
    }
    for (PartView view : anyContent ? empty : empty.subList(0, 1)) {
      boolean lost = measured.contains(view.instance());
      view.shapes().forEach(shape -> file.blame(EMPTY, shape));
      file.report(
          EMPTY,
          anyContent && !lost ? Severity.WARNING : Severity.ERROR,
          view.instance(),
          view.representations(),
          view
              + " has no geometry"
              + (lost ? " though its sender measured a volume" : "")
              + (anyContent
                  ? ", so it will arrive empty"
                  : ", nor has any other part, so the file will import as nothing"));
    }
  }
}
