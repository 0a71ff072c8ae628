package org.armature.text.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Span;
import org.armature.schema.data.Values;
import org.armature.text.ArmLiterals;
import org.armature.text.ValueTyping;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.ValuePlaces;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Literal;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Positional;
import org.armature.text.syntax.Value;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/**
 * Gives the instances of one file their types and values. Each is followed in the population by its
 * inline instances, in the order of its attributes, which is the order in which they are written.
 */
final class ArmInstanceReader {
  private final ArmText source;
  private final Population population;
  private final Schema schema;
  private final boolean imported;
  private final ArmValueReader values;
  private final Map<Object, InstanceType> instanceTypes = new HashMap<>();

  ArmInstanceReader(ArmText source, Population population, InstanceNames scope, boolean imported) {
    this.source = source;
    this.population = population;
    this.imported = imported;
    schema = population.schema();
    values = new ArmValueReader(source, schema, scope, imported, this::inline);
  }

  ArmValueReader values() {
    return values;
  }

  void read(Positional statement, Instance instance, StatementExtent extent) {
    List<String> names = new ArrayList<>();
    List<Value> written = new ArrayList<>();
    int[] counts = new int[statement.getParts().size()];
    for (Part part : statement.getParts()) {
      counts[names.size()] = part.getValues().size();
      names.add(name(part.getEntity()));
      written.addAll(part.getValues());
    }
    InstanceType instanceType = asWritten(names, counts, statement.isExternal());
    int end =
        statement.isExternal()
            ? extent.nameEnd()
            : ValuePlaces.token(statement.getParts().get(0).getEntity()).end();
    ValueSpans spans = new ValueSpans(instanceType.size());
    place(instance, source.lines().span(extent.start(), end), null, spans);
    @Nullable Object[] content = new Object[instanceType.size()];
    for (int i = 0; i < content.length; i++) {
      spans.set(i, source.span(written.get(i)));
      content[i] = values.read(written.get(i), null, instance, instanceType.slot(i));
    }
    instance.define(instanceType, content);
  }

  private Instance inline(Block block, Instance holder) {
    Instance instance = new Instance(Instance.UNNUMBERED);
    read(block, instance, holder, source.span(block));
    return instance;
  }

  void read(Block block, Instance instance, @Nullable Instance holder, Span head) {
    List<Entity> entities = new ArrayList<>(1);
    List<String> unknown = new ArrayList<>(0);
    for (Literal word : block.getEntities()) {
      Entity entity = schema.entity(name(word));
      if (entity == null) {
        unknown.add(name(word));
      } else {
        entities.add(entity);
      }
    }
    if (!unknown.isEmpty()) {
      place(instance, head, holder, Map.of());
      readUnknown(block, instance, unknown);
      return;
    }
    InstanceType instanceType =
        entities.size() == 1
            ? schema.instanceType(entities.get(0))
            : instanceTypes.computeIfAbsent(entities, key -> schema.instanceType(entities));
    ValueSpans spans = new ValueSpans(instanceType.size());
    place(instance, head, holder, spans);
    @Nullable Object[] content = new Object[instanceType.size()];
    @Nullable Field[] given = assign(block, instanceType, instance, content);
    for (int i = 0; i < content.length; i++) {
      Slot slot = instanceType.slot(i);
      Field field = given[i];
      if (slot != null && field != null) {
        spans.set(i, source.span(field.getValue()));
        content[i] = values.read(field.getValue(), slot.type(), instance, slot);
      } else if (slot != null && content[i] == null) {
        content[i] = ValueTyping.leftOut(slot);
      }
    }
    instance.define(instanceType, content);
  }

  /** The field for each slot. The slot that a misspelt one was meant for becomes unreadable. */
  private @Nullable Field[] assign(
      Block block, InstanceType instanceType, Instance instance, @Nullable Object[] content) {
    @Nullable Field[] given = new Field[instanceType.size()];
    for (Field field : block.getFields()) {
      String name = name(field.getAttribute());
      Slot slot = instanceType.slot(name);
      if (slot == null) {
        List<Slot> known = ValueTyping.givenSlots(instanceType);
        String meant = Names.nearest(name, known.stream().map(instanceType::nameOf).toList());
        String computed = whyNotGiven(instanceType, name);
        Slot meantSlot = meant == null || computed != null ? null : instanceType.slot(meant);
        if (meantSlot != null) {
          content[meantSlot.index()] = Values.Marker.UNREADABLE;
        }
        String suggestion = meantSlot == null ? "" : "; did you mean " + meant + "?";
        drop(
            field,
            instance,
            computed != null
                ? computed
                : instanceType + " has no attribute " + ArmLiterals.excerpt(name) + suggestion);
      } else if (given[slot.index()] != null) {
        drop(field, instance, "the attribute " + slot.name() + " is given twice");
      } else {
        given[slot.index()] = field;
      }
    }
    return given;
  }

  private static @Nullable String whyNotGiven(InstanceType instanceType, String name) {
    for (Entity leaf : instanceType.leaves()) {
      Attribute attribute = leaf.attribute(name);
      if (attribute != null && attribute.kind() != Attribute.Kind.EXPLICIT) {
        return attribute
            + " is "
            + (attribute.kind() == Attribute.Kind.DERIVED ? "derived" : "an inverse attribute")
            + " and cannot be given a value";
      }
    }
    return null;
  }

  private void drop(Field field, Instance instance, String message) {
    Span span = source.span(field.getAttribute());
    source.error(span, StructuralRule.UNKNOWN_ATTRIBUTE, instance.name(), message);
    markIncomplete();
  }

  /** Keeps only its references, so that what it uses does not seem unused. */
  private void readUnknown(Block block, Instance instance, List<String> entities) {
    List<Object> references = new ArrayList<>();
    for (Field field : block.getFields()) {
      values.collectReferences(field.getValue(), instance, references);
    }
    int[] counts = new int[entities.size()];
    counts[0] = references.size();
    instance.define(asWritten(entities, counts, entities.size() > 1), references.toArray());
    markIncomplete();
  }

  private void markIncomplete() {
    if (!imported) {
      population.markIncomplete();
    }
  }

  private InstanceType asWritten(List<String> names, int[] counts, boolean external) {
    return instanceTypes.computeIfAbsent(
        List.of(names, Arrays.toString(counts), external),
        key -> schema.instanceType(names, counts, external));
  }

  private void place(
      Instance instance, Span span, @Nullable Instance holder, Map<Integer, Span> spans) {
    instance.setPosition(span.line(), span.column());
    instance.setOrigin(
        new Origin(
            instance.label(), imported ? source.path() : null, holder, span.length(), spans));
    if (imported) {
      population.addImported(instance);
    } else {
      population.add(instance);
    }
  }

  private static String name(Literal word) {
    return ArmLiterals.bare(word.getText());
  }
}
