package org.armature.express.internal.resolve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AttributeQualifier;
import org.armature.express.internal.language.syntax.ChoiceText;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.Reference;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Gives the names in an expression their meaning. */
record NameResolver(AlgorithmLowering code, ExpressionContext context) {
  /** A name with no arguments. The innermost meaning hides the others. */
  TypedExpr bare(Reference reference) {
    Name name = reference.getName();
    TypedExpr local = local(name);
    if (local != null) {
      return local;
    }
    Declaration declaration = code.resolver().find(name);
    if (declaration instanceof ConstantDeclaration constant) {
      link(name, constant.getName());
      return new TypedExpr(
          new Expr.ConstantValue(code.constant(constant)),
          code.typeQuietly(constant.getType(), name));
    }
    List<TypeDeclaration> enumerations = enumerationsOf(name);
    if (declaration instanceof EntityDeclaration
        && context.isInGlobalRule()
        && (enumerations.isEmpty() || isPopulation(name))) {
      link(name, declaration.getName());
      Entity entity = (Entity) code.types().complete(declaration);
      return new TypedExpr(
          new Expr.Extent(entity),
          new AggregateType(
              AggregateType.Kind.SET, entity, 0, AggregateType.UNBOUNDED, false, false));
    }
    if (declaration instanceof AlgorithmDeclaration function
        && isFunction(function)
        && (enumerations.isEmpty() || function.getParameters().isEmpty())) {
      return call(reference, List.of());
    }
    if (PlacedName.key(name).equals("pi") || PlacedName.key(name).equals("const_e")) {
      return TypedExpr.untyped(
          new Expr.Literal(PlacedName.key(name).equals("pi") ? Math.PI : Math.E));
    }
    if (!enumerations.isEmpty()) {
      return item(
          name,
          enumerations.get(0),
          enumerations.size() == 1 ? code.types().complete(enumerations.get(0)) : null);
    }
    return TypedExpr.untyped(
        unknown(name, "value", ConstantDeclaration.class::isInstance, context.names()));
  }

  private @Nullable TypedExpr local(Name name) {
    ExpressionContext.Variable variable = context.variable(name);
    if (variable != null) {
      link(name, variable.name());
      return new TypedExpr(new Expr.Variable(PlacedName.key(name)), variable.type());
    }
    Attribute attribute =
        context.self() instanceof Entity entity ? entity.attribute(name.getText()) : null;
    return attribute == null ? null : attributeOf(Expr.SELF, attribute, name);
  }

  private boolean isPopulation(Name name) {
    for (EObject outer = name; outer != null; outer = outer.eContainer()) {
      if (outer instanceof AlgorithmDeclaration rule
          && rule.getPopulations().stream()
              .map(PlacedName::key)
              .anyMatch(PlacedName.key(name)::equals)) {
        return true;
      }
    }
    return false;
  }

  /** The enumerations that list an item: the visible ones, or else those interfaced implicitly. */
  private List<TypeDeclaration> enumerationsOf(Name item) {
    SchemaScopes scopes = code.resolver().scopes();
    List<TypeDeclaration> all = scopes.itemOwners(item);
    ParsedSchema here = PlacedName.of(item).schema();
    List<TypeDeclaration> visible =
        all.stream()
            .filter(
                type ->
                    scopes
                        .meanings(here, PlacedName.key(type.getName()))
                        .declarations()
                        .contains(type))
            .toList();
    if (!visible.isEmpty() || all.isEmpty()) {
      return visible;
    }
    Set<ParsedSchema> reached = scopes.closure(here);
    return all.stream()
        .filter(type -> reached.contains(PlacedName.of(type.getName()).schema()))
        .toList();
  }

  private TypedExpr item(Name name, TypeDeclaration listing, @Nullable NamedType type) {
    for (Name listed : DictionaryTypes.membersOf((ChoiceText) listing.getBase())) {
      if (PlacedName.key(listed).equals(PlacedName.key(name))) {
        link(name, listed);
      }
    }
    return new TypedExpr(new Expr.Item(Symbol.of(name.getText()), type), type);
  }

  /** Null unless the text is {@code enumeration.item}. */
  @Nullable TypedExpr qualifiedItem(AttributeQualifier text) {
    if (!(text.getTarget() instanceof Reference qualifier)
        || qualifier.isCalled()
        || !(code.resolver().find(qualifier.getName()) instanceof TypeDeclaration declaration)) {
      return null;
    }
    NamedType type = code.types().complete(declaration);
    TypedExpr hiding = local(qualifier.getName());
    if (!(type.underlying() instanceof EnumerationType enumeration)
        || hiding != null && hiding.underlying() != enumeration) {
      return null;
    }
    link(qualifier.getName(), declaration.getName());
    Name name = text.getName();
    List<TypeDeclaration> listings = code.resolver().scopes().itemOwners(name);
    for (TypeDeclaration listing : listings) {
      if (code.types().ifPresent(listing) instanceof EnumerationType other
          && rootOf(other) == rootOf(enumeration)) {
        return item(name, listing, type);
      }
    }
    if (enumeration.members().isExtensible() && !listings.isEmpty()) {
      return item(name, listings.get(0), null);
    }
    List<String> items = enumeration.members().all().stream().map(Symbol::toString).toList();
    return TypedExpr.untyped(
        code.flawed(
            name,
            type.name()
                + " has no item "
                + name.getText()
                + Names.suggestion(name.getText(), items)));
  }

  private static EnumerationType rootOf(EnumerationType type) {
    return type.members().basedOn() instanceof EnumerationType base ? rootOf(base) : type;
  }

  TypedExpr call(Reference call, List<Expr> arguments) {
    Name name = call.getName();
    Declaration declaration = code.resolver().find(name);
    BuiltIn builtIn = BuiltIn.named(name.getText());
    Expr.Flawed flaw;
    if (declaration instanceof AlgorithmDeclaration function && isFunction(function)) {
      link(name, function.getName());
      flaw = code.checkCall(call, function);
      if (flaw == null) {
        return new TypedExpr(
            new Expr.Call(code.algorithm(function), arguments),
            code.typeQuietly(function.getResult(), name));
      }
    } else if (builtIn != null) {
      flaw = code.checkArity(call, builtIn.arity());
      if (flaw == null) {
        return TypedExpr.untyped(new Expr.BuiltInCall(builtIn, arguments));
      }
    } else if (declaration instanceof EntityDeclaration) {
      link(name, declaration.getName());
      Entity entity = (Entity) code.types().complete(declaration);
      int inherited =
          entity.lineage().stream().mapToInt(each -> each.storedAttributes().size()).sum();
      boolean fits = arguments.size() == inherited || code.types().isDamaged(entity);
      flaw = fits ? null : code.checkArity(call, entity.storedAttributes().size());
      if (flaw == null) {
        return new TypedExpr(new Expr.Construct(entity, arguments), entity);
      }
    } else {
      List<String> builtIns = Arrays.stream(BuiltIn.values()).map(BuiltIn::name).toList();
      flaw =
          unknown(
              name,
              "function",
              each -> isFunction(each) || each instanceof EntityDeclaration,
              builtIns);
    }
    return TypedExpr.untyped(flaw);
  }

  private static boolean isFunction(@Nullable Declaration declaration) {
    return declaration instanceof AlgorithmDeclaration algorithm
        && algorithm.getKind().equals("FUNCTION");
  }

  TypedExpr group(TypedExpr target, Name name) {
    Declaration declaration = code.resolver().find(name);
    if (declaration == null && target.underlying() instanceof Entity entity) {
      // A supertype need not be interfaced to be named here.
      for (Entity supertype : entity.lineage()) {
        if (PlacedName.key(code.types().declaration(supertype).getName())
            .equals(PlacedName.key(name))) {
          declaration = code.types().declaration(supertype);
        }
      }
    }
    if (!(declaration instanceof EntityDeclaration)) {
      return TypedExpr.untyped(
          unknown(name, "entity", EntityDeclaration.class::isInstance, List.of()));
    }
    link(name, declaration.getName());
    Entity entity = (Entity) code.types().complete(declaration);
    return new TypedExpr(new Expr.Group(target.expr(), entity), entity);
  }

  TypedExpr attribute(TypedExpr target, Name name) {
    if (target.expr() instanceof Expr.Flawed) {
      return target;
    }
    List<EntityDeclaration> owners = code.resolver().scopes().attributeOwners(name);
    if (target.underlying() instanceof Entity entity) {
      Attribute attribute = entity.attribute(name.getText());
      if (attribute != null) {
        return attributeOf(target.expr(), attribute, name);
      }
      if (!code.types().isDamaged(entity) && !canCombine(entity, owners)) {
        return TypedExpr.untyped(code.flawed(name, AttributeResolver.missing(entity, name)));
      }
    } else if (owners.isEmpty() && !code.resolver().scopes().meanings(name).doubtful()) {
      return TypedExpr.untyped(code.flawed(name, "no entity has an attribute " + name.getText()));
    }
    return TypedExpr.untyped(new Expr.AttributeNamed(target.expr(), PlacedName.key(name)));
  }

  /** Whether an instance of the entity could also be of one of the others. */
  private boolean canCombine(Entity entity, List<EntityDeclaration> others) {
    Set<NamedType> wanted = new HashSet<>();
    for (EntityDeclaration other : others) {
      NamedType type = code.types().ifPresent(other);
      if (type == null) {
        return true;
      }
      wanted.add(type);
    }
    Set<Entity> reached = new HashSet<>(List.of(entity));
    Deque<Entity> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      Entity next = waiting.remove();
      if (wanted.contains(next)) {
        return true;
      }
      Stream.concat(next.subtypes().stream(), next.supertypes().stream())
          .filter(reached::add)
          .forEach(waiting::add);
    }
    return false;
  }

  private TypedExpr attributeOf(Expr target, Attribute attribute, Name name) {
    link(name, code.types().attributes().text(attribute).name());
    return new TypedExpr(new Expr.AttributeOf(target, attribute), attribute.type());
  }

  /** Warns of a name that means nothing fit, unless a reported problem may be the cause. */
  Expr.Flawed unknown(Name name, String noun, Predicate<Declaration> fits, List<String> others) {
    SchemaScopes scopes = code.resolver().scopes();
    SchemaScopes.Meanings meanings = scopes.meanings(name);
    if (meanings.declarations().size() > 1) {
      return code.flawed(name, DeclarationResolver.ambiguity(name, meanings.declarations()));
    }
    if (meanings.declarations().size() == 1) {
      String place = PlacedName.of(meanings.declarations().get(0).getName()).place();
      return code.flawed(
          name, name.getText() + " is no " + noun + "; see its declaration at " + place);
    }
    String message = "unknown " + (noun.equals("value") ? "name" : noun) + " " + name.getText();
    if (meanings.doubtful()
        || context.self() instanceof Entity entity && code.types().isDamaged(entity)) {
      return new Expr.Flawed(ResolutionLog.reason(name, message));
    }
    return code.flawed(name, message + scopes.advice(name, fits, others));
  }

  private void link(Name use, Name declared) {
    code.resolver().diagnostics().link(use, declared);
  }
}
