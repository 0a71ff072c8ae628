package org.armature.express.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.express.internal.language.syntax.AlgorithmDeclaration;
import org.armature.express.internal.language.syntax.AttributeName;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.DomainRule;
import org.armature.express.internal.language.syntax.EntityDeclaration;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.language.syntax.TypeDeclaration;
import org.armature.express.internal.language.syntax.UniqueRule;
import org.armature.express.internal.parse.Descriptions;
import org.armature.express.internal.parse.ParsedSchema;
import org.armature.express.internal.parse.UnparsedCode;
import org.armature.express.internal.resolve.DeclarationResolver.Wanted;
import org.armature.express.internal.source.ExpressScanner;
import org.armature.express.program.Algorithm;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.express.program.GlobalRule;
import org.armature.express.program.WhereRule;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.NamedType;
import org.armature.schema.Rule;

/** Lowers WHERE, UNIQUE and global rules, and derived attributes. */
final class RuleLowering {
  private final AlgorithmLowering code;
  final List<Rule> globalRules = new ArrayList<>();

  RuleLowering(AlgorithmLowering code) {
    this.code = code;
  }

  void addOwn(NamedType type) {
    Declaration declaration = code.types.declaration(type);
    List<DomainRule> where =
        declaration instanceof EntityDeclaration entity
            ? entity.getRules()
            : ((TypeDeclaration) declaration).getRules();
    List<UniqueRule> unique =
        declaration instanceof EntityDeclaration entity ? entity.getUnique() : List.of();
    RuleLabels labels =
        new RuleLabels(
            type.name(),
            Stream.concat(
                where.stream().map(DomainRule::getLabel),
                unique.stream().map(UniqueRule::getLabel)));
    ExpressionLowering expressions =
        new ExpressionLowering(code, new ExpressionContext(declaration, type, null));
    for (int i = 0; i < where.size(); i++) {
      DomainRule rule = where.get(i);
      String id = labels.id(rule.getLabel(), "WR", i);
      Expr condition = expressions.lower(rule.getCondition());
      type.rules().add(described(declaration, rule, id));
      code.program.add(type, new WhereRule(id, () -> condition));
    }
    if (type instanceof Entity entity) {
      for (int i = 0; i < unique.size(); i++) {
        addUnique(entity, unique.get(i), labels.id(unique.get(i).getLabel(), "UR", i));
      }
      entity.attributes().forEach(attribute -> addCode(attribute, expressions));
    }
  }

  private void addCode(Attribute attribute, ExpressionLowering expressions) {
    AttributeResolver.AttributeText text = code.types.attributes.text(attribute);
    if (text.value() != null) {
      Expr value = expressions.lowerUnlessFlawed(text.value(), text.flaws());
      code.program.derive(attribute, () -> value);
    }
    if (attribute.kind() != Attribute.Kind.INVERSE && !code.types.texts.isPlain(text.type())) {
      DeclaredType type = expressions.declared(text.type(), attribute.type());
      code.program.setDependentType(attribute, () -> type);
    }
  }

  /** A flawed UNIQUE rule becomes a rule that cannot be evaluated, so that reports list it. */
  private void addUnique(Entity entity, UniqueRule rule, String id) {
    List<String> flaws = new ArrayList<>();
    List<Attribute> attributes = new ArrayList<>();
    for (AttributeName name : rule.getAttributes()) {
      Attribute attribute =
          code.types.attributes.find(
              entity, name.getGroup(), name.getName(), code.log.flawsInto(flaws));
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
      code.program.add(entity, new WhereRule(id, () -> new Expr.Flawed(flaws.get(0))));
    }
  }

  void addGlobal(AlgorithmDeclaration rule) {
    List<String> flaws = new ArrayList<>();
    List<Entity> entities = new ArrayList<>();
    for (Name name : rule.getPopulations()) {
      Declaration entity = code.resolver.require(name, Wanted.ENTITY, code.log.flawsInto(flaws));
      if (entity != null) {
        entities.add((Entity) code.types.complete(entity));
      }
    }
    UnparsedCode syntax = UnparsedCode.of(rule);
    if (syntax != null) {
      flaws.add(syntax.reason());
    }
    Algorithm algorithm = code.algorithm(rule);
    ExpressionLowering expressions = new ExpressionLowering(code, code.define(rule));
    RuleLabels labels =
        new RuleLabels(algorithm.name(), rule.getRules().stream().map(DomainRule::getLabel));
    List<WhereRule> clauses = new ArrayList<>();
    for (DomainRule clause : rule.getRules()) {
      String id = labels.id(clause.getLabel(), "WR", clauses.size());
      Expr condition = expressions.lowerUnlessFlawed(clause.getCondition(), flaws);
      clauses.add(new WhereRule(id, () -> condition));
      globalRules.add(described(rule, clause, id));
    }
    code.program.add(new GlobalRule(algorithm, entities, clauses));
  }

  private static Rule described(Declaration owner, DomainRule rule, String id) {
    ParsedSchema schema = ParsedSchema.of(owner);
    ParsedSchema.Extent extent = schema.extent(rule.getCondition());
    return new Rule(
        id,
        () -> oneLine(schema.source().text().substring(extent.start(), extent.end())),
        () -> rule.getLabel() == null ? "" : Descriptions.of(owner, rule.getLabel().getText()));
  }

  /** The text with one space wherever it has blanks or remarks. */
  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    ExpressScanner scanner = new ExpressScanner(text);
    for (int end = 0; scanner.next() != ExpressScanner.Kind.END; end = scanner.end()) {
      line.append(scanner.start() > end ? " " : "").append(text, scanner.start(), scanner.end());
    }
    return line.toString();
  }
}
