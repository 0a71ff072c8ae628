package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.DerivedAttribute;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.ExplicitAttributes;
import org.armature.express.internal.language.syntax.Expression;
import org.armature.express.internal.language.syntax.InverseAttribute;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.NamedTypeText;
import org.armature.express.internal.language.syntax.TypeText;
import org.armature.express.internal.parse.Descriptions;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.resolve.DeclarationResolver.Wanted;
import org.armature.express.internal.source.ProblemKind;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.SimpleType;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/** Gives entities their attributes, and remembers the text of each. */
final class AttributeResolver {
  /**
   * How an attribute is written.
   *
   * @param value its expression, if it is derived
   * @param flaws why a derived attribute cannot be evaluated, whatever its expression
   */
  record AttributeText(Name name, TypeText type, @Nullable Expression value, List<String> flaws) {}

  private final DeclarationResolver resolver;
  private final DictionaryTypes types;
  private final ResolutionLog log;
  private final Set<Entity> declared = new HashSet<>();
  private final Map<Attribute, AttributeText> texts = new HashMap<>();

  AttributeResolver(DeclarationResolver resolver, DictionaryTypes types) {
    this.resolver = resolver;
    this.types = types;
    log = resolver.log();
  }

  AttributeText text(Attribute attribute) {
    return Objects.requireNonNull(texts.get(attribute));
  }

  /** The entity's supertypes must have theirs already. */
  void declare(Entity entity) {
    if (!declared.add(entity)) {
      return;
    }
    EntityDeclaration declaration = (EntityDeclaration) types.declaration(entity);
    for (ExplicitAttributes explicit : declaration.getExplicit()) {
      for (AttributeName name : explicit.getNames()) {
        add(entity, name, Attribute.Kind.EXPLICIT, explicit.getType(), null);
      }
    }
    for (DerivedAttribute derived : declaration.getDerived()) {
      add(entity, derived.getName(), Attribute.Kind.DERIVED, derived.getType(), derived.getValue());
    }
    for (InverseAttribute inverse : declaration.getInverse()) {
      add(entity, inverse.getName(), Attribute.Kind.INVERSE, inverse.getType(), null);
    }
  }

  private void add(
      Entity entity,
      AttributeName name,
      Attribute.Kind kind,
      TypeText written,
      @Nullable Expression value) {
    AttributeText text =
        new AttributeText(SyntaxTrees.newName(name), written, value, new ArrayList<>(0));
    boolean optional =
        name.eContainer() instanceof ExplicitAttributes explicit && explicit.isOptional();
    ResolutionLog.Faults faults =
        kind == Attribute.Kind.DERIVED
            ? log.flawsInto(text.flaws)
            : log.errors(ProblemKind.UNRESOLVED);
    Type type = types.texts.type(text.type, text.name, faults);
    if (kind != Attribute.Kind.DERIVED) {
      types.texts.warnOfLostLimits(text.type, text.name, kind == Attribute.Kind.INVERSE);
    }
    Attribute attribute = new Attribute(entity, text.name.getText(), kind, type, optional);
    Declaration owner = types.declaration(entity);
    attribute.document(() -> Descriptions.of(owner, attribute.name()));
    if (name.getGroup() != null) {
      redeclare(attribute, name);
    }
    for (Attribute other : entity.attributes()) {
      boolean bothKeepTheirNames =
          name.getGroup() != null && other.redeclared() != null && other.root() != attribute.root();
      if (other.name().equalsIgnoreCase(attribute.name()) && !bothKeepTheirNames) {
        String message = entity.name() + " already has an attribute " + other.name();
        log.report(ProblemKind.DUPLICATE, text.name, message + "; rename or remove one of them");
      }
    }
    entity.attributes().add(attribute);
    texts.put(attribute, text);
  }

  private void redeclare(Attribute attribute, AttributeName name) {
    ResolutionLog.Faults faults = log.errors(ProblemKind.UNRESOLVED);
    Attribute inherited = find(attribute.owner(), name.getGroup(), name.getName(), faults);
    if (inherited == null) {
      return;
    }
    if (inherited.owner() == attribute.owner()) {
      log.error(
          name.getGroup(),
          attribute.owner().name() + " cannot redeclare its own attribute; name a supertype");
      return;
    }
    boolean derivesExplicit =
        attribute.kind() == Attribute.Kind.DERIVED && inherited.kind() == Attribute.Kind.EXPLICIT;
    if (inherited.kind() != attribute.kind() && !derivesExplicit) {
      String kind = Names.lower(inherited.kind().name());
      log.error(
          name.getName(),
          inherited + " is " + kind + "; redeclare it among the " + kind + " attributes");
    }
    attribute.setRedeclared(inherited);
  }

  /** Refuses a redeclaration that no value could fit, such as a STRING in place of a REAL. */
  void checkNarrowing(Attribute attribute) {
    Attribute inherited = attribute.redeclared();
    if (inherited != null && attribute.kind() == Attribute.Kind.EXPLICIT) {
      String was = sortOf(inherited.type().underlying());
      String now = sortOf(attribute.type().underlying());
      if (!was.isEmpty() && !now.isEmpty() && !was.equals(now)) {
        log.error(
            text(attribute).name,
            attribute.type()
                + " cannot replace "
                + inherited.type()
                + ", the type of "
                + inherited
                + "; a redeclaration may only narrow it");
      }
    }
  }

  /** Types of different sorts share no value. A select or generic is of no one sort. */
  private static String sortOf(Type type) {
    if (type instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case INTEGER, REAL, NUMBER -> "number";
        case BOOLEAN, LOGICAL -> "logical";
        case STRING, BINARY -> simple.kind().name();
        case GENERIC -> "";
      };
    }
    return type instanceof SelectType ? "" : type.getClass().getName();
  }

  /** An attribute of an entity or, if a group is named, of that one among its supertypes. */
  @Nullable Attribute find(
      Entity entity, @Nullable Name group, Name name, ResolutionLog.Faults faults) {
    Entity holder = group == null ? entity : supertype(entity, group, faults);
    if (holder == null) {
      return null;
    }
    Attribute attribute = holder.attribute(name.getText());
    if (attribute != null) {
      log.link(name, text(attribute).name);
    } else if (!types.isDamaged(holder)) {
      faults.at(name, missing(holder, name));
    }
    return attribute;
  }

  private @Nullable Entity supertype(Entity entity, Name group, ResolutionLog.Faults faults) {
    if (resolver.scopes().meanings(group).declarations().isEmpty()) {
      // A supertype of a supertype need not be interfaced to be named here.
      for (Entity supertype : entity.lineage()) {
        if (PlacedName.same(types.declaration(supertype).getName(), group)) {
          log.link(group, types.declaration(supertype).getName());
          return supertype;
        }
      }
    }
    Declaration declaration = resolver.require(group, Wanted.ENTITY, faults);
    if (types.ifPresent(declaration) instanceof Entity supertype && entity.isA(supertype)) {
      return supertype;
    }
    if (declaration != null && !types.isDamaged(entity)) {
      faults.at(
          group,
          group.getText()
              + " is not a supertype of "
              + entity.name()
              + "; name the entity that declares the attribute");
    }
    return null;
  }

  static String missing(Entity entity, Name name) {
    return entity.name()
        + " has no attribute "
        + name.getText()
        + Names.suggestion(name.getText(), namesOf(entity));
  }

  static List<String> namesOf(Entity entity) {
    return entity.lineage().stream()
        .flatMap(each -> each.attributes().stream())
        .map(Attribute::name)
        .toList();
  }

  /** The entities at the other ends must have their attributes already. */
  void linkInverses(Entity entity) {
    ResolutionLog.Faults faults = log.errors(ProblemKind.UNRESOLVED);
    for (Attribute attribute : entity.attributes()) {
      if (text(attribute).type.eContainer() instanceof InverseAttribute inverse) {
        Type other =
            attribute.type() instanceof AggregateType many && !many.isOrdered()
                ? many.element()
                : attribute.type();
        if (other instanceof Entity referrer) {
          Attribute inverted = find(referrer, inverse.getGroup(), inverse.getInverted(), faults);
          if (inverted != null && inverted.kind() == Attribute.Kind.INVERSE) {
            log.error(
                inverse.getInverted(),
                inverted + " is an inverse attribute itself; name an explicit one");
          } else if (inverted != null) {
            attribute.setInverseOf(inverted);
          }
        } else if (other != TypeLowering.GENERIC
            || !(TypeLowering.innermost(inverse.getType()) instanceof NamedTypeText)) {
          log.error(
              text(attribute).name,
              "the inverse attribute "
                  + attribute.name()
                  + " is of type "
                  + attribute.type()
                  + "; make it an entity, or a SET or BAG of one");
        }
      }
    }
  }
}
