package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.internal.language.syntax.ChoiceText;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.NamedTypeText;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.language.syntax.TypeText;
import org.armature.express.internal.parse.Descriptions;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.resolve.DeclarationResolver.Wanted;
import org.armature.express.internal.source.ProblemKind;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.NamedType;
import org.armature.schema.SelectType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * The named types of one dictionary. A type joins it when it is first asked for, with all that it
 * needs, which is how EXPRESS interfaces things implicitly.
 */
final class DictionaryTypes {
  /** The longest chain of supertypes or underlying types. Published schemas stay below twenty. */
  private static final int LONGEST_CHAIN = 200;

  private static final int IN_PROGRESS = -1;

  final DictionaryTypeNames names;
  final TypeLowering texts;
  final AttributeResolver attributes;
  private final DeclarationResolver resolver;
  private final ResolutionLog log;
  private final Map<Declaration, NamedType> types = new LinkedHashMap<>();
  private final Map<NamedType, Declaration> declarations = new HashMap<>();
  private final Map<NamedType, Integer> heights = new HashMap<>();
  private final Set<NamedType> damaged = new HashSet<>();
  private final List<NamedType> made = new ArrayList<>();
  private int settled;

  DictionaryTypes(DeclarationResolver resolver, DictionaryTypeNames names) {
    this.names = names;
    this.resolver = resolver;
    log = resolver.log();
    texts = new TypeLowering(resolver, this);
    attributes = new AttributeResolver(resolver, this);
  }

  /** In the order in which they were asked for. The list grows. */
  List<NamedType> all() {
    return made;
  }

  Declaration declaration(NamedType type) {
    return Objects.requireNonNull(declarations.get(type));
  }

  @Nullable NamedType ifPresent(@Nullable Declaration declaration) {
    return types.get(declaration);
  }

  /** Whether a reported problem may have cost the entity some of its supertypes or attributes. */
  boolean isDamaged(Entity entity) {
    return entity.lineage().stream().anyMatch(damaged::contains);
  }

  /** The type, which may be empty until the next {@link #settle}. */
  NamedType declare(Declaration declaration) {
    NamedType type = types.get(declaration);
    if (type == null) {
      type = create(declaration);
      type.document(() -> Descriptions.of(declaration));
      types.put(declaration, type);
      declarations.put(type, declaration);
      made.add(type);
      if (ParsedSchema.of(declaration).isDamaged(declaration)) {
        damaged.add(type);
      }
    }
    return type;
  }

  /** The type with its supertypes and attributes. */
  NamedType complete(Declaration declaration) {
    NamedType type = declare(declaration);
    settle();
    return type;
  }

  private NamedType create(Declaration declaration) {
    String name = names.of(declaration);
    String module = ParsedSchema.of(declaration).name().getText();
    if (!(declaration instanceof TypeDeclaration type)) {
      return new Entity(name, module);
    }
    if (!(type.getBase() instanceof ChoiceText choice)) {
      return new DefinedType(name, module);
    }
    return choice.getKind().equals("SELECT")
        ? new SelectType(name, module)
        : new EnumerationType(name, module);
  }

  /** Fills in the types declared so far, and those that they need. */
  void settle() {
    int first = settled;
    for (; settled < made.size(); settled++) {
      NamedType type = made.get(settled);
      linkUpwards(type, 0);
      if (type instanceof Entity entity) {
        entity.lineage().forEach(attributes::declare);
      }
    }
    for (int i = first; i < settled; i++) {
      if (made.get(i) instanceof Entity entity) {
        attributes.linkInverses(entity);
        entity.attributes().forEach(attributes::checkNarrowing);
      }
    }
  }

  private void linkUpwards(NamedType type, int depth) {
    if (heights.putIfAbsent(type, IN_PROGRESS) != null) {
      return;
    }
    List<NamedType> parents = new ArrayList<>();
    Declaration declaration = declaration(type);
    if (declaration instanceof EntityDeclaration text && type instanceof Entity entity) {
      entity.setAbstract(text.isIsAbstract());
      for (Name name : text.getSupertypes()) {
        if (parent(type, name, Wanted.ENTITY, depth) instanceof Entity supertype) {
          if (!parents.contains(supertype)) {
            entity.addSupertype(supertype);
            parents.add(supertype);
          }
        } else {
          damaged.add(type);
        }
      }
    } else {
      TypeText base = ((TypeDeclaration) declaration).getBase();
      NamedType parent =
          type instanceof DefinedType defined
              ? linkBase(defined, base, depth)
              : linkChoice(type, (ChoiceText) base, depth);
      if (parent != null) {
        parents.add(parent);
      }
    }
    heights.put(
        type,
        parents.stream().mapToInt(parent -> heights.getOrDefault(parent, 0) + 1).max().orElse(0));
  }

  private @Nullable NamedType linkBase(DefinedType type, TypeText base, int depth) {
    NamedType parent = null;
    if (TypeLowering.innermost(base) instanceof NamedTypeText named) {
      parent = parent(type, named.getName(), Wanted.TYPE, depth);
      if (parent == null) {
        return null;
      }
    }
    Name name = declaration(type).getName();
    texts.warnOfLostLimits(base, name, true);
    type.setBase(texts.type(base, name, log.errors(ProblemKind.DECLARATION)));
    return parent;
  }

  private @Nullable NamedType linkChoice(NamedType type, ChoiceText choice, int depth) {
    Name basedOn = choice.getBasedOn();
    NamedType base = basedOn == null ? null : parent(type, basedOn, Wanted.TYPE, depth);
    Type extended = base == null ? null : base.underlying();
    boolean fits = false;
    if (type instanceof EnumerationType enumeration) {
      enumeration.members().setExtensible(choice.isExtensible());
      SyntaxTrees.membersOf(choice).stream()
          .map(item -> Symbol.of(item.getText()))
          .distinct()
          .forEach(enumeration.members().declared()::add);
      if (extended instanceof EnumerationType other) {
        enumeration.members().setBasedOn(other.members());
        fits = other.members().isExtensible();
      }
    } else if (type instanceof SelectType select) {
      select.members().setExtensible(choice.isExtensible());
      select.setEntitiesOnly(choice.isEntitiesOnly());
      for (Name name : SyntaxTrees.membersOf(choice)) {
        // A select does not interface its entities; it keeps those that are there anyway.
        if (resolver.require(name, Wanted.TYPE) instanceof TypeDeclaration member) {
          declare(member);
        }
      }
      if (extended instanceof SelectType other) {
        select.members().setBasedOn(other.members());
        fits = other.members().isExtensible();
      }
    }
    if (base != null && !fits) {
      String wanted = "EXTENSIBLE " + choice.getKind();
      log.error(
          basedOn,
          base.name() + " cannot be extended by " + type.name() + "; declare it as an " + wanted);
    }
    return base;
  }

  /** The type above another, unless that would close a cycle or make too long a chain. */
  private @Nullable NamedType parent(NamedType child, Name name, Wanted wanted, int depth) {
    Declaration declaration = resolver.require(name, wanted);
    if (declaration == null) {
      return null;
    }
    NamedType parent = declare(declaration);
    if (parent instanceof Entity && !(child instanceof Entity)) {
      return parent;
    }
    if (depth < LONGEST_CHAIN) {
      linkUpwards(parent, depth + 1);
    }
    int height = heights.getOrDefault(parent, LONGEST_CHAIN);
    if (height == IN_PROGRESS) {
      String how = child instanceof Entity ? " is its own supertype" : " is defined by itself";
      String through = parent == child ? "" : ", through " + parent.name();
      log.error(name, child.name() + how + through + "; break the cycle");
    } else if (height >= LONGEST_CHAIN) {
      log.error(
          name,
          child.name() + " is in a chain of more than " + LONGEST_CHAIN + " types; shorten it");
    } else {
      return parent;
    }
    return null;
  }

  /** Gives each select its members, once no more types will join. */
  void fillSelects() {
    for (NamedType type : made) {
      if (type instanceof SelectType select) {
        ChoiceText choice = (ChoiceText) ((TypeDeclaration) declaration(type)).getBase();
        SyntaxTrees.membersOf(choice).stream()
            .map(name -> ifPresent(resolver.find(name)))
            .filter(Objects::nonNull)
            .distinct()
            .forEach(select.members().declared()::add);
      }
    }
    new SelectCycles(this, log).report();
  }
}
