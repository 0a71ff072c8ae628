package org.armature.mapping.internal;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.schema.Symbol;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.jspecify.annotations.Nullable;

/** Reads views, their contexts, and references to views that are held elsewhere. */
final class ViewReader {
  private static final String REFERENCE = "generic_product_definition_reference";
  private static final Pattern TYPED_SOURCE = Pattern.compile("(?s)\\[([^\\]]*)\\](?: (.*))?");

  private final ArmView view;
  private final MimData data;
  private final ProductReader products;
  private final ShapeReader shapes;
  private final Map<Instance, Instance> views = new IdentityHashMap<>();
  private final Map<Instance, Instance> initialContexts = new IdentityHashMap<>();
  private final Map<Instance, Instance> additionalContexts = new IdentityHashMap<>();
  private final Map<Instance, Instance> sources = new IdentityHashMap<>();

  ViewReader(ArmView view, ProductReader products, ShapeReader shapes) {
    this.view = view;
    this.products = products;
    this.shapes = shapes;
    data = view.data;
  }

  void readAll() {
    List<Instance> all = new ArrayList<>(view.index.all(MimIndex.Role.VIEW));
    all.addAll(view.index.all(MimIndex.Role.VIEW_REFERENCE));
    // The item of a source is the first reference in the file that names it.
    all.sort(Comparator.comparingInt(Instance::index));
    all.forEach(this::end);
  }

  /** The view, or reference to one, at an end of a relationship. */
  Object end(@Nullable Object value) {
    Object target = value;
    if (value instanceof Instance occurrence
        && !data.is(value, "product_definition")
        && data.is(value, "product_definition_occurrence")) {
      target = data.peek(occurrence, "product_definition_occurrence.definition");
    }
    if (!(target instanceof Instance mim)) {
      return UNREADABLE;
    }
    Instance end = views.get(mim);
    if (end == null) {
      if (data.as(mim, "product_definition") != null) {
        end = view(mim);
      } else if (data.is(mim, "product_definition_reference")) {
        end = reference(mim);
      } else {
        return UNREADABLE;
      }
      if (data.is(mim, REFERENCE)) {
        end.set("source", source(data.get(mim, REFERENCE + ".source"), end));
      }
      views.put(mim, end);
    }
    return end;
  }

  private Instance view(Instance mim) {
    Object version = products.version(data.get(mim, "product_definition.formation"));
    boolean ofPart = version == UNREADABLE || Arm.is(version, "Part_version");
    boolean local = data.is(mim, REFERENCE);
    String entity = ofPart ? "Part_view_definition" : "Product_view_definition";
    Instance arm =
        view.make(
            mim,
            local
                ? Arm.instanceType(
                    List.of(entity, "Product_view_definition_reference_with_local_representation"))
                : Arm.instanceType(entity));
    Object id = data.text(mim, "product_definition.id");
    // A plain view must have an id, so there an empty one stays.
    arm.set("id", ofPart || local ? Conventions.optional(id) : id)
        .set("name", data.optionalText(mim, "product_definition.description"))
        .set("additional_characterization", view.sideValue(arm, mim, MimIndex.Role.NAME))
        .set(
            "initial_context",
            context(data.get(mim, "product_definition.frame_of_reference"), true, ofPart))
        .set("additional_contexts", additionalContexts(arm, mim, ofPart))
        .set("defined_version", version);
    shapes.attach(arm, mim);
    return arm;
  }

  private Object[] additionalContexts(Instance arm, Instance mim, boolean ofPart) {
    Set<Instance> contexts = new LinkedHashSet<>();
    for (Instance link : view.index.of(mim, MimIndex.Role.CONTEXT)) {
      if (data.get(link, "product_definition_context_association.role") instanceof Instance role
          && Conventions.ADDITIONAL_CONTEXT.equals(
              data.get(role, "product_definition_context_role.name"))
          && context(
                  data.get(link, "product_definition_context_association.frame_of_reference"),
                  false,
                  ofPart)
              instanceof Instance context) {
        contexts.add(context);
        view.ledger.carries(arm, link);
        view.ledger.carries(arm, role);
      }
    }
    return contexts.toArray();
  }

  private Object context(@Nullable Object value, boolean initial, boolean ofPart) {
    Instance mim = data.as(value, "product_definition_context");
    if (mim == null) {
      return UNREADABLE;
    }
    Map<Instance, Instance> known = initial ? initialContexts : additionalContexts;
    Instance context = known.computeIfAbsent(mim, key -> context(mim, initial));
    if (ofPart) {
      context.define(
          Arm.instanceType(
              initial
                  ? "Initial_part_view_definition_context"
                  : "Additional_part_view_definition_context"),
          context.values());
    }
    return context;
  }

  private Instance context(Instance mim, boolean initial) {
    Instance context =
        view.make(
            mim,
            initial ? "Initial_view_definition_context" : "Additional_view_definition_context");
    if (Conventions.PART_DEFINITION.equals(data.peek(mim, "product_definition_context.name"))) {
      data.get(mim, "product_definition_context.name");
    }
    Object domain = UNREADABLE;
    Object remarks = null;
    Instance application =
        data.as(
            data.get(mim, "product_definition_context.frame_of_reference"), "application_context");
    if (application != null) {
      view.ledger.carries(context, application);
      domain = data.text(application, "application_context.application");
      context.set("description", view.sideValue(context, application, MimIndex.Role.DESCRIPTION));
      remarks = remarks(context, application);
    }
    Object stage = data.text(mim, "product_definition_context.life_cycle_stage");
    String domains = (initial ? "INITIAL" : "ADDITIONAL") + "_APPLICATION_DOMAIN_ENUMERATION";
    return context
        .set(
            "life_cycle_stage",
            choice(
                stage,
                "LIFE_CYCLE_STAGE_ENUMERATION",
                "LIFE_CYCLE_STAGE_STRING",
                Conventions.says(remarks, Conventions.STAGE_IN_WORDS)))
        .set(
            "application_domain",
            choice(
                domain,
                domains,
                "APPLICATION_DOMAIN_STRING",
                Conventions.says(remarks, Conventions.DOMAIN_IN_WORDS)));
  }

  private @Nullable Object remarks(Instance context, Instance application) {
    List<Instance> ids = view.index.of(application, MimIndex.Role.ID);
    Object id = ids.isEmpty() ? null : data.peek(ids.get(0), "id_attribute.attribute_value");
    boolean ours =
        Conventions.says(id, Conventions.STAGE_IN_WORDS)
            || Conventions.says(id, Conventions.DOMAIN_IN_WORDS);
    return ours ? view.sideValue(context, application, MimIndex.Role.ID) : null;
  }

  private static Object choice(Object words, String enumeration, String string, boolean free) {
    Symbol item = free ? null : Conventions.item(enumeration, words);
    if (item != null) {
      return new Values.Typed(enumeration, item);
    }
    return words == UNREADABLE ? words : new Values.Typed(string, words);
  }

  private Instance reference(Instance mim) {
    Instance arm = view.make(mim, "Product_view_definition_reference");
    for (String id :
        List.of("product_id", "product_definition_formation_id", "product_definition_id")) {
      arm.set(id, data.text(mim, "product_definition_reference." + id));
    }
    return arm.set(
        "id_owning_organization_name",
        data.optionalText(mim, "product_definition_reference.id_owning_organization_name"));
  }

  private Object source(@Nullable Object value, Instance item) {
    Instance mim = data.as(value, "external_source");
    if (mim == null) {
      return UNREADABLE;
    }
    Instance source = sources.get(mim);
    if (source == null) {
      source = view.make(mim, "External_source_identification");
      Object id = data.get(mim, "external_source.source_id");
      Object description = view.sideValue(source, mim, MimIndex.Role.DESCRIPTION);
      Matcher typed = TYPED_SOURCE.matcher(description instanceof String text ? text : "");
      boolean hasType = typed.matches();
      source
          .set(
              "source_id",
              id instanceof Values.Typed wrapped && wrapped.value() instanceof String text
                  ? text
                  : UNREADABLE)
          .set("source_type", hasType ? typed.group(1) : "")
          .set("item", item)
          .set("description", hasType ? typed.group(2) : description);
      sources.put(mim, source);
    }
    return source;
  }
}
