package org.armature.express.internal.resolve;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.program.BuiltIn;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Symbol;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
    Declaration declaration = code.resolver.find(name);
    if (declaration instanceof ConstantDeclaration constant) {
      code.log.link(name, constant.getName());
      return new TypedExpr(
          new Expr.ConstantValue(code.constant(constant)),
          code.typeQuietly(constant.getType(), name));
    }
    List<TypeDeclaration> enumerations = enumerationsOf(name);
    if (declaration instanceof EntityDeclaration
        && EcoreUtil.getRootContainer(name) instanceof AlgorithmDeclaration rule
        && SyntaxTrees.is(rule, "RULE")
        && (enumerations.isEmpty()
            || rule.getPopulations().stream().anyMatch(each -> PlacedName.same(each, name)))) {
      Entity entity = entity(name, declaration);
      return new TypedExpr(
          new Expr.Extent(entity),
          new AggregateType(
              AggregateType.Kind.SET, entity, 0, AggregateType.UNBOUNDED, false, false));
    }
    if (declaration instanceof AlgorithmDeclaration function
        && SyntaxTrees.is(function, "FUNCTION")
        && (enumerations.isEmpty() || function.getParameters().isEmpty())) {
      return call(reference, List.of());
    }
    if (PlacedName.key(name).equals("pi") || PlacedName.key(name).equals("const_e")) {
      return TypedExpr.untyped(
          new Expr.Literal(PlacedName.key(name).equals("pi") ? Math.PI : Math.E));
    }
    if (!enumerations.isEmpty()) {
      TypeDeclaration first = enumerations.get(0);
      return item(name, first, enumerations.size() == 1 ? code.types.complete(first) : null);
    }
    return TypedExpr.untyped(
        unknown(name, "value", ConstantDeclaration.class::isInstance, context.names()));
  }

  private @Nullable TypedExpr local(Name name) {
    ExpressionContext.Variable variable = context.variable(name);
    if (variable != null) {
      code.log.link(name, variable.name());
      return new TypedExpr(new Expr.Variable(PlacedName.key(name)), variable.type());
    }
    Attribute attribute =
        context.self() instanceof Entity entity ? entity.attribute(name.getText()) : null;
    return attribute == null ? null : attributeOf(Expr.SELF, attribute, name);
  }

  /** The enumerations that list an item: the visible ones, or else those interfaced implicitly. */
  private List<TypeDeclaration> enumerationsOf(Name item) {
    List<TypeDeclaration> all = code.scopes.itemOwners(item);
    ParsedSchema here = ParsedSchema.of(item);
    List<TypeDeclaration> visible = all.stream().filter(type -> isVisible(type, here)).toList();
    if (!visible.isEmpty() || all.isEmpty()) {
      return visible;
    }
    Set<ParsedSchema> reached = code.scopes.closure(here);
    return all.stream().filter(type -> reached.contains(ParsedSchema.of(type))).toList();
  }

  private boolean isVisible(Declaration type, ParsedSchema here) {
    return code.scopes.meanings(here, PlacedName.key(type.getName())).declarations().contains(type);
  }

  private TypedExpr item(Name name, TypeDeclaration listing, @Nullable NamedType type) {
    for (Name listed : SyntaxTrees.membersOf((ChoiceText) listing.getBase())) {
      if (PlacedName.same(listed, name)) {
        code.log.link(name, listed);
      }
    }
    return new TypedExpr(new Expr.Item(Symbol.of(name.getText()), type), type);
  }

  /** Null unless the text is {@code enumeration.item}. */
  @Nullable TypedExpr qualifiedItem(AttributeQualifier text) {
    if (!(text.getTarget() instanceof Reference qualifier)
        || qualifier.isCalled()
        || !(code.resolver.find(qualifier.getName()) instanceof TypeDeclaration declaration)) {
      return null;
    }
    NamedType type = code.types.complete(declaration);
    TypedExpr hiding = local(qualifier.getName());
    if (!(type.underlying() instanceof EnumerationType enumeration)
        || hiding != null && hiding.underlying() != enumeration) {
      return null;
    }
    code.log.link(qualifier.getName(), declaration.getName());
    Name name = text.getName();
    List<TypeDeclaration> listings = code.scopes.itemOwners(name);
    for (TypeDeclaration listing : listings) {
      if (code.types.ifPresent(listing) instanceof EnumerationType other
          && rootOf(other) == rootOf(enumeration)) {
        return item(name, listing, type);
      }
    }
    if (enumeration.members().isExtensible() && !listings.isEmpty()) {
      return item(name, listings.get(0), null);
    }
    List<String> items = enumeration.members().all().stream().map(Symbol::toString).toList();
    String near = Names.suggestion(name.getText(), items);
    return TypedExpr.untyped(
        code.flawed(name, type.name() + " has no item " + name.getText() + near));
  }

  private static EnumerationType rootOf(EnumerationType type) {
    return type.members().basedOn() instanceof EnumerationType base ? rootOf(base) : type;
  }

  TypedExpr call(Reference call, List<Expr> arguments) {
    Name name = call.getName();
    Declaration declaration = code.resolver.find(name);
    BuiltIn builtIn = BuiltIn.named(name.getText());
    Expr.Flawed flaw;
    if (declaration instanceof AlgorithmDeclaration function
        && SyntaxTrees.is(function, "FUNCTION")) {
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
      Entity entity = entity(name, declaration);
      int inherited =
          entity.lineage().stream().mapToInt(each -> each.storedAttributes().size()).sum();
      boolean fits = arguments.size() == inherited || code.types.isDamaged(entity);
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
              each -> SyntaxTrees.is(each, "FUNCTION") || each instanceof EntityDeclaration,
              builtIns);
    }
    return TypedExpr.untyped(flaw);
  }

  TypedExpr group(TypedExpr target, Name name) {
    Declaration declaration = code.resolver.find(name);
    if (declaration == null && target.underlying() instanceof Entity entity) {
      // A supertype need not be interfaced to be named here.
      for (Entity supertype : entity.lineage()) {
        if (PlacedName.same(code.types.declaration(supertype).getName(), name)) {
          declaration = code.types.declaration(supertype);
        }
      }
    }
    if (!(declaration instanceof EntityDeclaration)) {
      return TypedExpr.untyped(
          unknown(name, "entity", EntityDeclaration.class::isInstance, List.of()));
    }
    Entity entity = entity(name, declaration);
    return new TypedExpr(new Expr.Group(target.expr(), entity), entity);
  }

  TypedExpr attribute(TypedExpr target, Name name) {
    if (target.expr() instanceof Expr.Flawed) {
      return target;
    }
    List<EntityDeclaration> owners = code.scopes.attributeOwners(name);
    if (target.underlying() instanceof Entity entity) {
      Attribute attribute = entity.attribute(name.getText());
      if (attribute != null) {
        return attributeOf(target.expr(), attribute, name);
      }
      if (!code.types.isDamaged(entity) && !canCombine(entity, owners)) {
        return TypedExpr.untyped(code.flawed(name, AttributeResolver.missing(entity, name)));
      }
    } else if (owners.isEmpty() && !code.scopes.meanings(name).doubtful()) {
      return TypedExpr.untyped(code.flawed(name, "no entity has an attribute " + name.getText()));
    }
    return TypedExpr.untyped(new Expr.AttributeNamed(target.expr(), PlacedName.key(name)));
  }

  /** Whether an instance of the entity could also be of one of the others. */
  private boolean canCombine(Entity entity, List<EntityDeclaration> others) {
    Set<NamedType> wanted = new HashSet<>();
    for (EntityDeclaration other : others) {
      NamedType type = code.types.ifPresent(other);
      if (type == null) {
        return true;
      }
      wanted.add(type);
    }
    Traverser<Entity> relatives =
        Traverser.forGraph(each -> Iterables.concat(each.subtypes(), each.supertypes()));
    return Iterables.any(relatives.breadthFirst(entity), wanted::contains);
  }

  private TypedExpr attributeOf(Expr target, Attribute attribute, Name name) {
    code.log.link(name, code.types.attributes.text(attribute).name());
    return new TypedExpr(new Expr.AttributeOf(target, attribute), attribute.type());
  }

  /** Warns of a name that means nothing fit, unless a reported problem may be the cause. */
  Expr.Flawed unknown(Name name, String noun, Predicate<Declaration> fits, List<String> others) {
    SchemaScopes.Meanings meanings = code.scopes.meanings(name);
    if (!meanings.declarations().isEmpty()) {
      return code.flawed(name, DeclarationResolver.misfit(name, noun, meanings.declarations()));
    }
    String message = "unknown " + (noun.equals("value") ? "name" : noun) + " " + name.getText();
    if (meanings.doubtful()
        || context.self() instanceof Entity entity && code.types.isDamaged(entity)) {
      return new Expr.Flawed(ResolutionLog.reason(name, message));
    }
    return code.flawed(name, message + code.scopes.advice(name, fits, others));
  }

  private Entity entity(Name use, Declaration declaration) {
    code.log.link(use, declaration.getName());
    return (Entity) code.types.complete(declaration);
  }
}
