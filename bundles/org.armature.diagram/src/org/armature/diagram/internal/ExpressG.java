package org.armature.diagram.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.diagram.internal.Drawing.Box;
import org.armature.diagram.internal.Drawing.Caption;
import org.armature.diagram.internal.Drawing.Head;
import org.armature.diagram.internal.Drawing.Shape;
import org.armature.diagram.internal.Drawing.Stroke;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.SubtypeConstraint;
import org.armature.schema.SubtypeConstraint.Combination;
import org.armature.schema.SubtypeConstraint.Operator;
import org.armature.schema.SubtypeConstraint.Subtype;
import org.armature.schema.SubtypeConstraint.Term;
import org.armature.schema.Type;

/** Draws declarations in the graphical notation of EXPRESS. */
final class ExpressG {
  /** How many subtypes or select members that are not drawn in full get a box each. */
  private static final int MOST_REFERENCES = 6;

  private static final int MOST_REFERENCES_OF_A_ROOT = 40;

  private final Drawing diagram;
  private final Set<NamedType> roots;
  private final boolean withReferences;
  private final Map<NamedType, Box> drawn = new LinkedHashMap<>();
  private final Map<NamedType, Box> references = new HashMap<>();

  private ExpressG(String title, Set<NamedType> roots, boolean withReferences) {
    diagram = new Drawing(title);
    this.roots = roots;
    this.withReferences = withReferences;
  }

  /** Without references, it draws only the lines that run between the given declarations. */
  static Drawing draw(
      String title,
      Collection<? extends NamedType> types,
      Set<NamedType> roots,
      boolean withReferences) {
    ExpressG drawing = new ExpressG(title, roots, withReferences);
    types.forEach(type -> drawing.drawn.put(type, drawing.diagram.box(shape(type), caption(type))));
    drawing.drawn.forEach(drawing::connect);
    return drawing.diagram;
  }

  /** The type within any aggregates. */
  static Type element(Type type) {
    return type instanceof AggregateType aggregate ? element(aggregate.element()) : type;
  }

  /** Such a type gets a box at each use: lines to one shared box would cross the whole picture. */
  static boolean isPlainValue(Type type) {
    return type.underlying() instanceof SimpleType;
  }

  private void connect(NamedType type, Box box) {
    if (type instanceof Entity entity) {
      for (Entity supertype : entity.supertypes()) {
        if (withReferences && !drawn.containsKey(supertype)) {
          diagram.line(boxOf(supertype), box, Stroke.THICK, Head.CIRCLE, Caption.NONE);
        }
      }
      entity.attributes().forEach(attribute -> attribute(attribute, box));
      subtypes(entity, box);
    } else if (type instanceof DefinedType defined) {
      String bounds = bounds(defined.base()).strip();
      diagram.line(
          box,
          boxOf(element(defined.base())),
          Stroke.NORMAL,
          Head.CIRCLE,
          bounds.isEmpty() ? Caption.NONE : Caption.of(bounds));
    } else if (type instanceof SelectType select) {
      basedOn(select.members(), box);
      for (NamedType member : shown(select.members().declared(), select, box, Stroke.NORMAL)) {
        diagram.line(box, boxOf(member), Stroke.NORMAL, Head.CIRCLE, Caption.NONE);
      }
    } else if (type instanceof EnumerationType enumeration) {
      basedOn(enumeration.members(), box);
    }
  }

  private void attribute(Attribute attribute, Box owner) {
    Type target = element(attribute.type());
    if (!withReferences && !drawn.containsKey(target)) {
      return;
    }
    String kind =
        switch (attribute.kind()) {
          case EXPLICIT -> "";
          case DERIVED -> "(DER) ";
          case INVERSE -> "(INV) ";
        };
    String label =
        kind
            + (attribute.redeclared() == null ? "" : "(RT) ")
            + attribute.name()
            + bounds(attribute.type());
    Stroke stroke = attribute.isOptional() ? Stroke.DASHED : Stroke.NORMAL;
    diagram.line(
        owner,
        boxOf(target),
        stroke,
        Head.CIRCLE,
        new Caption(List.of(label), hint(attribute.documentation()), null));
  }

  private void subtypes(Entity entity, Box box) {
    Set<NamedType> shown = shown(entity.subtypes(), entity, box, Stroke.THICK);
    Set<NamedType> unconstrained = new LinkedHashSet<>(shown);
    for (SubtypeConstraint constraint : entity.subtypeConstraints()) {
      Term term = constraint.term();
      if (term != null && subtypesIn(term).filter(shown::contains).count() > 1) {
        branch(term, box, shown);
        subtypesIn(term).forEach(unconstrained::remove);
      }
    }
    unconstrained.forEach(
        subtype -> diagram.line(box, boxOf(subtype), Stroke.THICK, Head.CIRCLE, Caption.NONE));
  }

  private void branch(Term term, Box from, Set<NamedType> shown) {
    if (term instanceof Subtype subtype && shown.contains(subtype.entity())) {
      diagram.line(from, boxOf(subtype.entity()), Stroke.THICK, Head.CIRCLE, Caption.NONE);
    } else if (term instanceof Combination combination) {
      boolean parts =
          combination.operands().stream()
                  .filter(operand -> subtypesIn(operand).anyMatch(shown::contains))
                  .count()
              > 1;
      Box fork = from;
      // ANDOR has no sign, but must still be told apart from a ONEOF or AND around it.
      if (parts && (combination.operator() != Operator.ANDOR || from.shape() == Shape.BRANCH)) {
        String sign =
            switch (combination.operator()) {
              case ONEOF -> "1";
              case AND -> "&";
              case ANDOR -> " ";
            };
        fork = diagram.box(Shape.BRANCH, Caption.of(sign, combination.operator().name()));
        diagram.line(from, fork, Stroke.THICK, Head.NONE, Caption.NONE);
      }
      for (Term operand : combination.operands()) {
        branch(operand, fork, shown);
      }
    }
  }

  private static Stream<Entity> subtypesIn(Term term) {
    return term instanceof Combination combination
        ? combination.operands().stream().flatMap(ExpressG::subtypesIn)
        : Stream.of(((Subtype) term).entity());
  }

  /** Those of an owner's subtypes or members that get a line. One box counts the others. */
  private Set<NamedType> shown(
      List<? extends NamedType> all, NamedType owner, Box box, Stroke stroke) {
    int allowed =
        !withReferences ? 0 : roots.contains(owner) ? MOST_REFERENCES_OF_A_ROOT : MOST_REFERENCES;
    Set<NamedType> shown = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    for (NamedType each : all) {
      if (drawn.containsKey(each) || allowed-- > 0) {
        shown.add(each);
      } else {
        others.add(each.name());
      }
    }
    if (withReferences && !others.isEmpty()) {
      Caption more = Caption.of(others.size() + " more", String.join(", ", others));
      diagram.line(box, diagram.box(Shape.REFERENCE, more), stroke, Head.CIRCLE, Caption.NONE);
    }
    return shown;
  }

  private void basedOn(ExtensibleType<?> members, Box box) {
    NamedType base = members.basedOn();
    if (base != null) {
      diagram.line(boxOf(base), box, Stroke.NORMAL, Head.CIRCLE, Caption.of("BASED_ON"));
    }
  }

  private Box boxOf(Type type) {
    if (!(type instanceof NamedType named)) {
      return diagram.box(Shape.SIMPLE_TYPE, Caption.of(type.toString()));
    }
    if (isPlainValue(named)) {
      return diagram.box(Shape.DEFINED_TYPE, Caption.of(named.name()));
    }
    Box full = drawn.get(named);
    return full != null
        ? full
        : references.computeIfAbsent(
            named,
            key ->
                diagram.box(
                    Shape.REFERENCE, Caption.of(key.name(), key.module() + "." + key.name())));
  }

  private static Shape shape(NamedType type) {
    if (type instanceof Entity) {
      return Shape.ENTITY;
    }
    return type instanceof SelectType
        ? Shape.SELECT
        : type instanceof EnumerationType ? Shape.ENUMERATION : Shape.DEFINED_TYPE;
  }

  private static Caption caption(NamedType type) {
    List<String> hint = hint(type.documentation());
    boolean ruled = !type.rules().isEmpty();
    String prefix = "";
    if (type instanceof Entity entity) {
      prefix = entity.isAbstract() ? "(ABS) " : "";
      ruled |= !entity.uniqueRules().isEmpty();
    } else if (type instanceof SelectType select) {
      prefix = select.members().isExtensible() ? "(EX) " : "";
    } else if (type instanceof EnumerationType enumeration) {
      prefix = enumeration.members().isExtensible() ? "(EX) " : "";
      hint.add(enumeration.members().declared().toString());
    }
    return new Caption(List.of(prefix + (ruled ? "*" : "") + type.name()), hint, null);
  }

  private static List<String> hint(String documentation) {
    return new ArrayList<>(documentation.strip().lines().toList());
  }

  /** Such as {@code L[1:?] *L[2:3]}, after a space; empty for a type that is no aggregate. */
  private static String bounds(Type type) {
    if (!(type instanceof AggregateType aggregate)) {
      return "";
    }
    String upper =
        aggregate.upper() == AggregateType.UNBOUNDED ? "?" : Integer.toString(aggregate.upper());
    String kind = (aggregate.unique() ? " *" : " ") + aggregate.kind().name().charAt(0);
    return kind + "[" + aggregate.lower() + ":" + upper + "]" + bounds(aggregate.element());
  }
}
