package org.armature.express.internal.resolve;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.ChoiceText;
import org.armature.express.internal.language.syntax.ConstantDeclaration;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Interface;
import org.armature.express.internal.language.syntax.InterfaceItem;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.PlacedName;
import org.armature.express.internal.parse.SyntaxTrees;
import org.armature.express.internal.source.ProblemKind;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What each name means in each schema of a run, through USE FROM and REFERENCE FROM. */
public final class SchemaScopes {
  /** Finds the schemas that interfaces name. */
  public interface Finder {
    @Nullable ParsedSchema find(String name, ParsedSchema user) throws IOException;

    /** The names of all that it can find, for suggestions. */
    Collection<String> names() throws IOException;
  }

  /**
   * The meanings of a name, of which there should be one.
   *
   * @param doubtful whether a meaning may be hidden by a problem that is already reported
   */
  record Meanings(List<Declaration> declarations, boolean doubtful) {}

  /** One name asked of one schema, which passes on what it references only to itself. */
  private record Lookup(Namespace scope, String key, boolean usableOnly) {}

  /** An interface; an item is listed under the name that it has in the importing schema. */
  private record Import(Interface text, @Nullable Namespace from, Map<String, List<Name>> items) {}

  private static final class Namespace {
    final ParsedSchema schema;
    final Map<String, Declaration> own = new LinkedHashMap<>();
    final List<Import> imports = new ArrayList<>();
    final Map<String, Meanings> known = new HashMap<>();

    Namespace(ParsedSchema schema) {
      this.schema = schema;
    }
  }

  /** Each suggestion compares a name with all others, which a ruined schema cannot afford. */
  private static final int MOST_SUGGESTIONS = 500;

  private final ResolutionLog log;
  private final Map<ParsedSchema, Namespace> scopes = new LinkedHashMap<>();
  private final Map<String, List<EntityDeclaration>> attributeOwners = new HashMap<>();
  private final Map<String, List<TypeDeclaration>> itemOwners = new HashMap<>();
  private int suggestions;

  /** Takes in these schemas and all that they need. */
  public SchemaScopes(Collection<ParsedSchema> roots, Finder finder, ResolutionLog log)
      throws IOException {
    this.log = log;
    Deque<Namespace> waiting = new ArrayDeque<>();
    roots.forEach(root -> open(root, waiting));
    Map<String, List<Name>> missing = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      Namespace scope = waiting.remove();
      for (Interface text : scope.schema.interfaces()) {
        ParsedSchema from = finder.find(text.getSchema().getText(), scope.schema);
        if (from == null) {
          missing
              .computeIfAbsent(PlacedName.key(text.getSchema()), key -> new ArrayList<>())
              .add(text.getSchema());
        } else {
          log.link(text.getSchema(), from.name());
        }
        scope.imports.add(new Import(text, from == null ? null : open(from, waiting), items(text)));
      }
    }
    for (List<Name> uses : missing.values()) {
      reportMissing(uses, finder);
    }
  }

  private Namespace open(ParsedSchema schema, Deque<Namespace> waiting) {
    Namespace scope = scopes.get(schema);
    if (scope == null) {
      scope = new Namespace(schema);
      scopes.put(schema, scope);
      waiting.add(scope);
      for (Declaration declaration : schema.declarations()) {
        Name name = declaration.getName();
        Declaration first = scope.own.putIfAbsent(PlacedName.key(name), declaration);
        if (first != null) {
          String message =
              name.getText() + " is already declared at " + PlacedName.place(first.getName());
          log.report(ProblemKind.DUPLICATE, name, message + "; rename or remove one of them");
        }
        index(declaration);
      }
    }
    return scope;
  }

  private void index(Declaration declaration) {
    if (declaration instanceof EntityDeclaration entity) {
      for (AttributeName name : SyntaxTrees.attributeNames(entity)) {
        attributeOwners
            .computeIfAbsent(PlacedName.key(SyntaxTrees.newName(name)), key -> new ArrayList<>(1))
            .add(entity);
      }
    } else if (declaration instanceof TypeDeclaration type
        && type.getBase() instanceof ChoiceText choice
        && choice.getKind().equals("ENUMERATION")) {
      for (Name item : SyntaxTrees.membersOf(choice)) {
        itemOwners.computeIfAbsent(PlacedName.key(item), key -> new ArrayList<>(1)).add(type);
      }
    } else if (declaration instanceof AlgorithmDeclaration algorithm) {
      algorithm.getBody().getDeclarations().forEach(this::index);
    }
  }

  private static Map<String, List<Name>> items(Interface text) {
    Map<String, List<Name>> items = new LinkedHashMap<>();
    for (InterfaceItem item : text.getItems()) {
      items
          .computeIfAbsent(PlacedName.key(localName(item)), key -> new ArrayList<>(1))
          .add(item.getName());
    }
    return items;
  }

  private static Name localName(InterfaceItem item) {
    return item.getAlias() == null ? item.getName() : item.getAlias();
  }

  private void reportMissing(List<Name> uses, Finder finder) throws IOException {
    List<String> users =
        uses.stream().map(use -> ParsedSchema.of(use).name().getText()).distinct().toList();
    String name = uses.get(0).getText();
    String near =
        Names.suggestion(
            name, finder.names().stream().filter(other -> !users.contains(other)).toList());
    log.report(
        ProblemKind.UNKNOWN_SCHEMA,
        uses.get(0),
        "schema "
            + name
            + " is not on the schema path, and is needed by "
            + Phrases.some(users, 5)
            + "; give its folder with --schema-path"
            + near);
  }

  /** The entities, in any of the schemas, that declare an attribute of this name. */
  List<EntityDeclaration> attributeOwners(Name name) {
    return attributeOwners.getOrDefault(PlacedName.key(name), List.of());
  }

  /** The enumerations, in any of the schemas, that list this item. */
  List<TypeDeclaration> itemOwners(Name name) {
    return itemOwners.getOrDefault(PlacedName.key(name), List.of());
  }

  /** The schema and those that it reaches through interfaces. */
  public Set<ParsedSchema> closure(ParsedSchema root) {
    Set<ParsedSchema> reached = new LinkedHashSet<>(List.of(root));
    Deque<ParsedSchema> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      for (Import imported : scope(waiting.remove()).imports) {
        if (imported.from != null && reached.add(imported.from.schema)) {
          waiting.add(imported.from.schema);
        }
      }
    }
    return reached;
  }

  /** Looks in the enclosing algorithms, and then in the schema. */
  Meanings meanings(Name name) {
    for (EObject outer = name.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof AlgorithmDeclaration algorithm) {
        for (Declaration local : algorithm.getBody().getDeclarations()) {
          if (PlacedName.same(local.getName(), name)) {
            return new Meanings(List.of(local), false);
          }
        }
      }
    }
    return meanings(ParsedSchema.of(name), PlacedName.key(name));
  }

  Meanings meanings(ParsedSchema schema, String key) {
    Namespace scope = scope(schema);
    Declaration own = scope.own.get(key);
    return own != null
        ? new Meanings(List.of(own), false)
        : scope.known.computeIfAbsent(key, wanted -> search(new Lookup(scope, key, false), true));
  }

  private Meanings search(Lookup first, boolean withReferences) {
    Set<Declaration> found = new LinkedHashSet<>();
    boolean doubtful = false;
    Set<Lookup> asked = new HashSet<>(List.of(first));
    Deque<Lookup> waiting = new ArrayDeque<>(asked);
    while (!waiting.isEmpty()) {
      Lookup lookup = waiting.remove();
      doubtful |= lookup.scope.schema.mayHaveLost(lookup.key);
      Declaration own = lookup.scope.own.get(lookup.key);
      if (own != null) {
        if (canInterface(own, lookup.usableOnly)) {
          found.add(own);
        }
        continue;
      }
      for (Import imported : lookup.scope.imports) {
        boolean use = imported.text.isUse();
        List<Name> items = imported.items.get(lookup.key);
        if (!use && !(withReferences && lookup == first)
            || items == null && !imported.items.isEmpty()) {
          continue;
        }
        doubtful |= items != null || imported.from == null;
        if (imported.from != null) {
          for (String key :
              items == null ? List.of(lookup.key) : items.stream().map(PlacedName::key).toList()) {
            Lookup next = new Lookup(imported.from, key, use);
            if (asked.add(next)) {
              waiting.add(next);
            }
          }
        }
      }
    }
    return new Meanings(List.copyOf(found), doubtful);
  }

  private static boolean canInterface(Declaration declaration, boolean byUse) {
    return SyntaxTrees.isType(declaration)
        || !byUse
            && (declaration instanceof ConstantDeclaration
                || declaration instanceof AlgorithmDeclaration algorithm
                    && !algorithm.getKind().equals("RULE"));
  }

  /** Every name that may mean something in the schema, its own first: lower case to spelling. */
  Map<String, String> candidates(ParsedSchema schema) {
    Map<String, String> keys = new LinkedHashMap<>();
    Consumer<Name> add = name -> keys.putIfAbsent(PlacedName.key(name), name.getText());
    Namespace root = scope(schema);
    Set<Namespace> reached = new HashSet<>(List.of(root));
    Deque<Namespace> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      Namespace scope = waiting.remove();
      scope.own.values().forEach(own -> add.accept(own.getName()));
      for (Import imported : scope.imports) {
        if (scope == root || imported.text.isUse()) {
          imported.text.getItems().forEach(item -> add.accept(localName(item)));
          if (imported.items.isEmpty() && imported.from != null && reached.add(imported.from)) {
            waiting.add(imported.from);
          }
        }
      }
    }
    return keys;
  }

  /** Reports the items of the schema's interfaces that their schemas do not offer. */
  void checkInterfaces(ParsedSchema schema) {
    for (Import imported : scope(schema).imports) {
      Namespace from = imported.from;
      if (from == null) {
        continue;
      }
      for (InterfaceItem item : imported.text.getItems()) {
        Name name = item.getName();
        Meanings offered =
            search(new Lookup(from, PlacedName.key(name), imported.text.isUse()), false);
        if (!offered.declarations.isEmpty()) {
          log.link(name, offered.declarations.get(0).getName());
        } else if (!offered.doubtful) {
          log.report(ProblemKind.UNRESOLVED, name, notOffered(from, name));
        }
      }
    }
  }

  private String notOffered(Namespace from, Name name) {
    String schema = from.schema.name().getText();
    Declaration own = from.own.get(PlacedName.key(name));
    if (own != null) {
      return canInterface(own, false)
          ? "USE FROM takes only entities and types; take "
              + name.getText()
              + " with REFERENCE FROM"
          : name.getText() + " cannot be named in an interface; it comes along with its entities";
    }
    for (Declaration referenced : meanings(from.schema, PlacedName.key(name)).declarations) {
      String home = ParsedSchema.of(referenced).name().getText();
      return schema + " only references " + name.getText() + "; take it from " + home;
    }
    return schema
        + " has no "
        + name.getText()
        + Names.suggestion(name.getText(), candidates(from.schema).values());
  }

  /** The end of a message about a name that means nothing where it stands. */
  String advice(Name name, Predicate<Declaration> fits, Collection<String> others) {
    for (Namespace scope : scopes.values()) {
      Declaration declaration = scope.own.get(PlacedName.key(name));
      if (declaration != null && fits.test(declaration)) {
        String home = scope.schema.name().getText();
        return "; add REFERENCE FROM " + home + " (" + name.getText() + ")";
      }
    }
    if (++suggestions > MOST_SUGGESTIONS) {
      return "";
    }
    List<String> spellings = new ArrayList<>(others);
    for (ParsedSchema schema : closure(ParsedSchema.of(name))) {
      schema.declarations().stream()
          .filter(fits)
          .forEach(near -> spellings.add(near.getName().getText()));
    }
    return Names.suggestion(name.getText(), spellings);
  }

  private Namespace scope(ParsedSchema schema) {
    return Objects.requireNonNull(scopes.get(schema));
  }
}
