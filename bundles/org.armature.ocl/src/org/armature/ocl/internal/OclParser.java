package org.armature.ocl.internal;

import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.armature.schema.data.ValueText;
import org.armature.validation.rules.RulesException;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironment;
import org.eclipse.ocl.ecore.OCL;
import org.eclipse.ocl.ecore.OperationCallExp;
import org.eclipse.ocl.ecore.PropertyCallExp;
import org.eclipse.ocl.ecore.StringLiteralExp;
import org.eclipse.ocl.ecore.TypeExp;
import org.eclipse.ocl.expressions.OCLExpression;
import org.eclipse.ocl.lpg.AbstractBasicEnvironment;
import org.eclipse.ocl.parser.OCLProblemHandler;
import org.jspecify.annotations.Nullable;

/** Parses OCL, with the definitions that it has been given, and words the mistakes in it. */
final class OclParser {
  /** Held while OCL starts and parses, which change registries and caches that EMF shares. */
  static final Object LOCK = EPackage.Registry.INSTANCE;

  /** OCL's helper puts a keyword and a line end before the text that it parses. */
  private static final int PREFIX_LENGTH = "inv:\n".length();

  private static final Pattern UNRECOGNIZED =
      Pattern.compile(
          "(?:Unrecognized variable|Unknown type|Unknown enumeration)\\D*?\\(\\[?(\\w+)]?\\)");
  private static final Pattern POSITION = Pattern.compile("^[\\d:]+ ");

  private final SchemaClasses classes;
  private final Map<OclRule, OclParser> bundled;
  private final NameLookup names;
  private final OCL ocl;

  /**
   * @param bundled the parser of each bundled definition that has been used so far
   */
  OclParser(SchemaClasses classes, Map<OclRule, OclParser> bundled) {
    this.classes = classes;
    this.bundled = bundled;
    names = new NameLookup(classes, this::environmentOf);
    ocl = OCL.newInstance(names);
  }

  /** A bundled definition has a parser of its own, so that a user's cannot change its meaning. */
  private EcoreEnvironment environmentOf(OclRule definition) {
    OclParser parser = bundled.get(definition);
    if (parser == null) {
      parser = new OclParser(classes, bundled);
      try {
        parser.parse(definition, definition.clause().body());
      } catch (RulesException e) {
        throw new UncheckedIOException(e);
      }
      bundled.put(definition, parser);
    }
    return (EcoreEnvironment) parser.ocl.getEnvironment();
  }

  /** Parses a rule's body or an expression in its message; with no rule, a query. */
  OCLExpression<EClassifier> parse(@Nullable OclRule rule, String text) throws RulesException {
    String file = rule == null ? "the query" : rule.clause().file();
    int line = rule == null ? 1 : rule.clause().line();
    synchronized (LOCK) {
      names.start(rule, text);
      OCL.Helper helper = ocl.createOCLHelper();
      helper.setContext(rule == null ? classes.root() : classes.eClass(rule.context()));
      FirstProblem problem = new FirstProblem();
      ((AbstractBasicEnvironment) helper.getEnvironment()).setProblemHandler(problem);
      try {
        OCLExpression<EClassifier> expression =
            rule != null && text.equals(rule.clause().body())
                ? constraint(helper, rule.clause()).getSpecification().getBodyExpression()
                : helper.createQuery(text);
        for (Iterator<Object> parts = EcoreUtil.getAllContents(List.of(expression));
            parts.hasNext(); ) {
          complete(parts.next());
        }
        return expression;
      } catch (ParserException e) {
        int offset = Math.max(0, Math.min(problem.offset - PREFIX_LENGTH, text.length()));
        long below = text.substring(0, offset).chars().filter(next -> next == '\n').count();
        throw new RulesException(file, line + (int) below, explain(String.valueOf(e.getMessage())));
      } catch (RuntimeException | StackOverflowError e) {
        throw new RulesException(file, line, "Eclipse OCL cannot parse this expression");
      }
    }
  }

  private Constraint constraint(OCL.Helper helper, OclClause clause) throws ParserException {
    String text = clause.body();
    if (!clause.definition()) {
      return helper.createInvariant(text);
    }
    boolean operation = text.substring(clause.name().length()).stripLeading().startsWith("(");
    return ocl.getEnvironment()
        .getDefinition(operation ? helper.defineOperation(text) : helper.defineAttribute(text));
  }

  /** Mends or refuses a part of an expression that would let a rule pass unseen. */
  private void complete(Object part) throws ParserException {
    if (part instanceof OperationCallExp call
        && call.getReferredOperation().getName().equals("matches")
        && !call.getArgument().isEmpty()
        && call.getArgument().get(0) instanceof StringLiteralExp pattern) {
      try {
        Pattern.compile(pattern.getStringSymbol());
      } catch (PatternSyntaxException e) {
        throw new ParserException(
            "the pattern %s is no regular expression: %s"
                .formatted(ValueText.of(e.getPattern()), e.getDescription()));
      }
    } else if (part instanceof TypeExp type && classes.isCarrier(type.getReferredType())) {
      // A select's value is read bare, unless the expression asks for its type.
      OCLExpression<EClassifier> tested =
          type.eContainer() instanceof OperationCallExp call ? call.getSource() : type;
      if (tested instanceof PropertyCallExp read
          && classes.attribute(read.getReferredProperty()) != null) {
        read.setReferredProperty(classes.carrying(read.getReferredProperty()));
      } else if (!classes.isCarrier(tested.getType())) {
        throw new ParserException(
            "only an attribute can be tested for the type " + type.getReferredType().getName());
      }
    }
  }

  private String explain(String message) {
    Matcher name = UNRECOGNIZED.matcher(message);
    if (name.find()) {
      return "there is no entity, attribute or variable %s here%s"
          .formatted(name.group(1), names.suggestion(name.group(1)));
    }
    return POSITION.matcher(message).replaceFirst("");
  }

  /** A semantic error's position reaches only the problem handler. */
  private static final class FirstProblem extends OCLProblemHandler {
    private int offset = -1;

    FirstProblem() {
      super(null);
    }

    @Override
    public void handleProblem(
        Severity severity, Phase phase, String text, String context, int start, int end) {
      offset = offset < 0 ? start : offset;
      super.handleProblem(severity, phase, text, context, start, end);
    }
  }
}
