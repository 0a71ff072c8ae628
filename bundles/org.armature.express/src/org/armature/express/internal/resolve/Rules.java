package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.express.internal.code.Algorithm;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.express.internal.code.GlobalRule;
import org.armature.express.internal.code.WhereRule;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.DomainRule;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.language.syntax.UniqueRule;
import org.armature.express.internal.parse.Flaw;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.Prose;
import org.armature.express.internal.parse.Word;
import org.armature.express.internal.source.Scanner;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.Rule;

/** Lowers WHERE, UNIQUE and global rules, and derived attributes. */
final class Rules {
  private final Code code;
  private final List<Rule> globalRules = new ArrayList<>();

  Rules(Code code) {
    this.code = code;
  }

  List<Rule> globalRules() {
    return globalRules;
  }

  void addOwn(NamedType type) {
    Declaration declaration = code.types().declaration(type);
    List<DomainRule> where =
        declaration instanceof EntityDeclaration entity
            ? entity.getRules()
            : ((TypeDeclaration) declaration).getRules();
    List<UniqueRule> unique =
        declaration instanceof EntityDeclaration entity ? entity.getUnique() : List.of();
    Labels labels =
        new Labels(
            type.name(),
            Stream.concat(
                where.stream().map(DomainRule::getLabel),
                unique.stream().map(UniqueRule::getLabel)));
    Expressions expressions = new Expressions(code, new Context(declaration, type, null));
    for (int i = 0; i < where.size(); i++) {
      DomainRule rule = where.get(i);
      String id = labels.id(rule.getLabel(), "WR", i);
      Expr condition = expressions.lower(rule.getCondition());
      type.rules().add(described(declaration, rule, id));
      code.program().add(type, new WhereRule(id, () -> condition));
    }
    if (type instanceof Entity entity) {
      for (int i = 0; i < unique.size(); i++) {
        addUnique(entity, unique.get(i), labels.id(unique.get(i).getLabel(), "UR", i));
      }
      entity.attributes().forEach(attribute -> addCode(attribute, expressions));
    }
  }

  private void addCode(Attribute attribute, Expressions expressions) {
    Attributes.Text text = code.types().attributes().text(attribute);
    String flaw = code.types().attributes().flaw(attribute);
    if (text.value() != null) {
      Expr value = flaw == null ? expressions.lower(text.value()) : new Expr.Flawed(flaw);
      code.program().derive(attribute, () -> value);
    }
    if (attribute.kind() != Attribute.Kind.INVERSE && !code.types().texts().isPlain(text.type())) {
      DeclaredType type = expressions.declared(text.type(), attribute.type());
      code.program().setDependentType(attribute, () -> type);
    }
  }

  /** A flawed UNIQUE rule becomes a rule that cannot be evaluated, so that reports list it. */
  private void addUnique(Entity entity, UniqueRule rule, String id) {
    List<String> flaws = new ArrayList<>();
    List<Attribute> attributes = new ArrayList<>();
    for (AttributeName name : rule.getAttributes()) {
      Attribute attribute =
          code.types()
              .attributes()
              .find(
                  entity,
                  name.getGroup(),
                  name.getName(),
                  (at, message) -> flaws.add(code.resolver().diagnostics().flaw(at, message)));
      if (attribute != null) {
        attributes.add(attribute);
      }
    }
    if (flaws.isEmpty()) {
      entity.uniqueRules().add(new Entity.UniqueRule(id, attributes));
    } else {
      List<String> names =
          rule.getAttributes().stream().map(name -> name.getName().getText()).toList();
      entity.rules().add(new Rule(id, () -> "UNIQUE " + String.join(", ", names), () -> ""));
      code.program().add(entity, new WhereRule(id, () -> new Expr.Flawed(flaws.get(0))));
    }
  }

  void addGlobal(AlgorithmDeclaration rule) {
    List<String> flaws = new ArrayList<>();
    List<Entity> entities = new ArrayList<>();
    for (Name name : rule.getPopulations()) {
      Declaration entity =
          code.resolver()
              .require(
                  name,
                  Resolver.Wanted.ENTITY,
                  (at, message) -> flaws.add(code.resolver().diagnostics().flaw(at, message)));
      if (entity != null) {
        entities.add((Entity) code.types().complete(entity));
      }
    }
    Flaw syntax = Flaw.of(rule);
    if (syntax != null) {
      flaws.add(syntax.reason());
    }
    Algorithm algorithm = code.algorithm(rule);
    Expressions expressions = new Expressions(code, code.define(rule));
    Labels labels =
        new Labels(algorithm.name(), rule.getRules().stream().map(DomainRule::getLabel));
    List<WhereRule> clauses = new ArrayList<>();
    for (DomainRule clause : rule.getRules()) {
      String id = labels.id(clause.getLabel(), "WR", clauses.size());
      Expr condition =
          flaws.isEmpty()
              ? expressions.lower(clause.getCondition())
              : new Expr.Flawed(flaws.get(0));
      clauses.add(new WhereRule(id, () -> condition));
      globalRules.add(described(rule, clause, id));
    }
    code.program().add(new GlobalRule(algorithm, entities, clauses));
  }

  private static Rule described(Declaration owner, DomainRule rule, String id) {
    ParsedSchema schema = Word.of(owner.getName()).schema();
    ParsedSchema.Extent extent = schema.extent(rule.getCondition());
    return new Rule(
        id,
        () -> oneLine(schema.source().text().substring(extent.start(), extent.end())),
        () -> rule.getLabel() == null ? "" : Prose.of(owner, rule.getLabel().getText()));
  }

  /** The text with one space wherever it has blanks or remarks. */
  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    Scanner scanner = new Scanner(text);
    for (int end = 0; scanner.next() != Scanner.Kind.END; end = scanner.end()) {
      line.append(scanner.start() > end ? " " : "").append(text, scanner.start(), scanner.end());
    }
    return line.toString();
  }
}
