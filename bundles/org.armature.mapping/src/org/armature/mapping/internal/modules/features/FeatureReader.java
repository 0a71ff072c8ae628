package org.armature.mapping.internal.modules.features;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Reads the aspects of a shape that a property or a tolerance is about, with their geometry. */
public final class FeatureReader {
  public static final String ASPECT = "shape_aspect";
  public static final String RELATIONSHIP = "shape_aspect_relationship";
  public static final Backlink OUTGOING =
      new Backlink(RELATIONSHIP, "relating_shape_aspect", FeatureReader::joinsFeatures);
  public static final Backlink INCOMING =
      new Backlink(RELATIONSHIP, "related_shape_aspect", FeatureReader::joinsFeatures);
  static final String USAGE = "item_identified_representation_usage";
  private static final Backlink USAGES =
      new Backlink(USAGE, "definition", usage -> !usage.is("draughting_model_item_association"));
  private static final Backlink PROPERTIES = new Backlink("property_definition", "definition");
  private static final Backlink SHAPES =
      new Backlink("shape_definition_representation", "definition");

  private final ArmDraft draft;

  public FeatureReader(ArmDraft draft) {
    this.draft = draft;
  }

  public static void addRules(ArmDraft arm) {
    FeatureReader reader = new FeatureReader(arm);
    arm.mapIfWanted(ASPECT, reader::feature, ArmDraft.ANY);
    arm.mapIfWanted(
        RELATIONSHIP,
        FeatureReader::relationship,
        link -> joinsFeatures(link) && !isComposite(link.peekAt("relating_shape_aspect", ASPECT)));
  }

  /** Whether a relationship is neither a dimension nor the tie between a datum and its feature. */
  private static boolean joinsFeatures(MimInstance link) {
    return !link.is("dimensional_location")
        && !link.peekAt("related_shape_aspect", ASPECT).is("datum");
  }

  /** The shapes that hold an aspect's own geometry, or the place and size of a datum target. */
  public static List<MimInstance> shapesOf(MimInstance aspect) {
    return Stream.concat(Stream.of(aspect), aspect.users(PROPERTIES).stream())
        .flatMap(owner -> owner.users(SHAPES).stream())
        .map(link -> link.follow("used_representation", ShapeReader.REPRESENTATION))
        .filter(MimInstance::exists)
        .toList();
  }

  private Instance feature(MimInstance mim) {
    if (!isComposite(mim)) {
      return markLostKind(mim, element(mim, "Shape_element"));
    }
    List<MimInstance> links = memberLinks(mim);
    List<MimInstance> starts = named(links, "start feature");
    List<MimInstance> ends = named(links, "end feature");
    boolean between = mim.is("between_shape_aspect") && !starts.isEmpty() && !ends.isEmpty();
    Instance arm = describe(mim, between ? "Between_shape_element" : compositeEntity(mim));
    markLostKind(mim, arm);
    links.forEach(link -> link.carriedBy(arm).get("related_shape_aspect"));
    draft.postpone(
        () -> {
          tieToGeometry(mim, arm);
          arm.set("components", members(links));
          if (between) {
            arm.set("start_features", members(starts)).set("end_features", members(ends));
          }
        });
    return arm;
  }

  /** The ARM's composite has two members or more. */
  private static boolean isComposite(MimInstance mim) {
    return mim.is("composite_shape_aspect")
        && memberLinks(mim).stream()
                .map(link -> member(link).instance())
                .distinct()
                .limit(2)
                .count()
            == 2;
  }

  /** An outline or a stretch that lacks what the ARM's entity requires says in words what it is. */
  private static Instance markLostKind(MimInstance mim, Instance arm) {
    for (String kind : List.of("all_around", "between")) {
      if (mim.is(kind + "_shape_aspect") && !ArmEntities.is(arm, kind + "_shape_element")) {
        arm.set("description", kind.replace('_', ' '));
      }
    }
    return arm;
  }

  /** Some files put one group between an outline and its faces. */
  private static List<MimInstance> memberLinks(MimInstance mim) {
    List<MimInstance> links = mim.users(OUTGOING);
    boolean wrapped =
        mim.is("continuous_shape_aspect")
            && links.size() == 1
            && member(links.get(0)).is("composite_shape_aspect");
    return wrapped ? member(links.get(0)).users(OUTGOING) : links;
  }

  private static String compositeEntity(MimInstance mim) {
    if (mim.is("all_around_shape_aspect")) {
      return "All_around_shape_element";
    } else if (mim.is("continuous_shape_aspect")) {
      return "Continuous_shape_element";
    }
    return mim.is("composite_group_shape_aspect") || mim.has("description", "pattern of features")
        ? "Composite_group_shape_element"
        : "Composite_unit_shape_element";
  }

  private static List<MimInstance> named(List<MimInstance> links, String name) {
    return links.stream().filter(link -> link.hasMark("name", name)).toList();
  }

  private static MimInstance member(MimInstance link) {
    return link.peekAt("related_shape_aspect", ASPECT);
  }

  private static Object[] members(List<MimInstance> links) {
    return links.stream()
        .map(link -> member(link).checked().image())
        .filter(Instance.class::isInstance)
        .distinct()
        .toArray();
  }

  /** Makes a Shape_element of any subtype, with its geometry and its links to other elements. */
  public Instance element(MimInstance mim, String entity) {
    Instance arm = describe(mim, entity);
    // Put off, so that a long chain of features needs no recursion.
    draft.postpone(
        () -> {
          tieToGeometry(mim, arm);
          mim.users(OUTGOING).forEach(MimInstance::image);
          if (mim.is("datum_feature") || mim.is("datum_target") || mim.is("derived_shape_aspect")) {
            // Files join these to their faces in either direction.
            mim.users(INCOMING).forEach(MimInstance::image);
          }
        });
    return arm;
  }

  /** Makes a Shape_element of any subtype, with the attributes that all of them have. */
  public static Instance describe(MimInstance mim, String entity) {
    MimInstance aspect = mim.as(ASPECT);
    Instance arm = mim.make(entity);
    if (arm.get("product_definitional") == null
        && aspect.peek("product_definitional") != Symbol.UNKNOWN) {
      arm.set(
          "product_definitional",
          aspect.get("product_definitional") instanceof Symbol flag ? flag : UNREADABLE);
    } else {
      aspect.get("product_definitional");
    }
    return arm.set("id", aspect.sideValue(Backlink.ID, arm))
        .set("element_name", aspect.text("name"))
        .set("description", aspect.words("description"))
        .set(
            "associated_definition",
            Subjects.ofShape(aspect.follow("of_shape", ""), "shapeable_item"));
  }

  /** One item is held by the element itself, and several by a usage for each representation. */
  private static void tieToGeometry(MimInstance mim, Instance arm) {
    record Tie(MimInstance source, MimInstance shape, Set<Object> items) {}
    Map<Instance, Tie> ties = new LinkedHashMap<>();
    BiConsumer<Tie, List<MimInstance>> add =
        (tie, items) ->
            items.stream()
                .map(ShapeReader::geometry)
                .filter(Instance.class::isInstance)
                .forEach(
                    item -> ties.computeIfAbsent(tie.shape.instance(), key -> tie).items.add(item));
    for (MimInstance usage : mim.users(USAGES)) {
      MimInstance shape =
          usage.carriedBy(arm).follow("used_representation", ShapeReader.REPRESENTATION);
      add.accept(
          new Tie(usage, shape, new LinkedHashSet<>()),
          usage.members("identified_item", ShapeReader.ITEM));
    }
    for (MimInstance shape : mim.is("datum_target") ? List.<MimInstance>of() : shapesOf(mim)) {
      add.accept(
          new Tie(shape, shape, new LinkedHashSet<>()), shape.members("items", ShapeReader.ITEM));
    }
    for (Tie tie : ties.values()) {
      if (ties.size() == 1 && tie.items.size() == 1) {
        arm.set("identified_item", tie.items.iterator().next());
      } else {
        tie.source
            .derive("Item_identified_representation_usage")
            .set("name", "")
            .set("definition", arm)
            .set("used_representation", tie.shape.checked().image())
            .set(
                "identified_item",
                new Values.Typed("SET_REPRESENTATION_ITEMS", tie.items.toArray()));
      }
    }
  }

  private static Instance relationship(MimInstance mim) {
    return mim.make("Shape_element_relationship", "description")
        .set("relation_type", mim.text("name"))
        .set("relating", mim.map("relating_shape_aspect", ASPECT))
        .set("related", mim.map("related_shape_aspect", ASPECT));
  }
}
