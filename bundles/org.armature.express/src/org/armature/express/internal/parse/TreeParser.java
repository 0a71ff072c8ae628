package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.armature.express.internal.language.parser.antlr.internal.InternalExpressParser;
import org.armature.express.internal.language.services.ExpressGrammarAccess;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.DomainRule;
import org.armature.express.internal.language.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, made to stop at the first error and to build no node model: for a long form
 * that would take far more time and memory than the tree itself.
 */
final class TreeParser extends InternalExpressParser {
  /** Rules in progress; a pair of parentheses takes seven. */
  private static final int DEEPEST = 900;

  private static final ExpressGrammarAccess GRAMMAR;

  static {
    // EMF's global registry is a plain map, and other threads may be filling it.
    synchronized (EPackage.Registry.INSTANCE) {
      GRAMMAR = loadGrammar();
    }
  }

  /** The first error in a piece of text. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The index of the token at fault, which is the number of tokens if one more is needed. */
    final int index;

    /** What should have stood there, or null if the text nests too deeply. */
    final @Nullable String expected;

    Failure(int index, @Nullable String expected) {
      super(null, null, false, false);
      this.index = index;
      this.expected = expected;
    }
  }

  /** Tokens that are already scanned. */
  private static final class LexemeStream extends CommonTokenStream {
    LexemeStream(List<Lexeme> lexemes) {
      tokens = lexemes;
      p = 0;
    }
  }

  private record RuleInProgress(EObject element, int start) {}

  private final ParsedSchema schema;
  private final List<RuleInProgress> calls = new ArrayList<>();

  TreeParser(ParsedSchema schema) {
    super(new CommonTokenStream(), GRAMMAR);
    this.schema = schema;
  }

  private static ExpressGrammarAccess loadGrammar() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(SyntaxPackage.eNS_URI, SyntaxPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    String language = "org.armature.express.internal.language.Express";
    return new ExpressGrammarAccess(new GrammarProvider(language, () -> resources));
  }

  /** Parses all the tokens as one interface, block of constants or declaration. */
  EObject item(List<Lexeme> tokens) {
    CommonTokenStream stream = new LexemeStream(tokens);
    setTokenStream(stream);
    calls.clear();
    try {
      EObject item = ruleSchemaItem();
      if (stream.LA(1) != Token.EOF) {
        throw new Failure(stream.index(), "a declaration");
      }
      return item;
    } catch (RecognitionException e) {
      throw failure(e);
    }
  }

  @Override
  public void recover(IntStream stream, RecognitionException e) {
    throw failure(e);
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw failure(new MismatchedTokenException(type, stream));
  }

  private Failure failure(RecognitionException e) {
    if (e instanceof MismatchedTokenException mismatch) {
      String name = tokenNames[mismatch.expecting];
      return new Failure(e.index, mismatch.expecting == RULE_ID ? "a name" : name);
    }
    EObject element = calls.isEmpty() ? null : calls.get(calls.size() - 1).element;
    String rule = element instanceof RuleCall call ? call.getRule().getName() : "";
    return new Failure(
        e.index,
        switch (rule) {
          case "Expression", "Sum", "Product", "Power", "Unary", "Qualified", "Primary" ->
              "an expression";
          case "TypeText", "ChoiceText", "TypeDeclaration" -> "a type";
          case "Subtypes", "SubtypeFactor", "SubtypeTerm" -> "a subtype or ONEOF";
          case "AttributeName" -> "the name of an attribute";
          case "EntityDeclaration", "AlgorithmDeclaration" -> "an attribute or a rule";
          case "Statement" -> "a statement";
          default -> "something else";
        });
  }

  @Override
  protected void newCompositeNode(EObject element) {
    if (calls.size() == DEEPEST) {
      throw new Failure(input.index(), null);
    }
    calls.add(new RuleInProgress(element, input.LT(1) instanceof Lexeme next ? next.from : 0));
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    calls.remove(calls.size() - 1);
  }

  @Override
  protected void newLeafNode(Token token, EObject element) {}

  @Override
  protected void enterRule() {}

  @Override
  protected void leaveRule() {}

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    EClassifier type = rule.getType().getClassifier();
    return type == SyntaxPackage.Literals.NAME
        ? new PlacedName(schema, last().from, last().getText())
        : EcoreUtil.create((EClass) type);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject current) {
    EClass type = (EClass) action.getType().getClassifier();
    if (type == SyntaxPackage.Literals.WORD_LITERAL
        && input.LT(1) instanceof Lexeme next
        && next.flaw != null) {
      return new UnparsedCode(next.flaw);
    }
    return EcoreUtil.create(type);
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
    EObject made = forceCreateModelElement(action, current);
    made.eSet(made.eClass().getEStructuralFeature(action.getFeature()), current);
    return made;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
    EObject made = forceCreateModelElement(action, current);
    add(made, action.getFeature(), current, "");
    return made;
  }

  @Override
  protected void set(EObject owner, String feature, Object value, String rule) {
    if (owner instanceof DomainRule) {
      place((EObject) value);
    }
    owner.eSet(owner.eClass().getEStructuralFeature(feature), value);
  }

  @Override
  protected void setWithLastConsumed(EObject owner, String feature, Object token, String rule) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), last().getText());
  }

  @Override
  protected void setWithLastConsumed(EObject owner, String feature, boolean value, String rule) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), value);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected void add(EObject owner, String feature, Object value, String rule) {
    if (value instanceof Declaration declaration) {
      place(declaration);
    }
    ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature)))
        .addUnique(value);
  }

  /** Notes the extent of what the rule in progress has just made. */
  private void place(EObject element) {
    int start = calls.get(calls.size() - 1).start;
    schema.setExtent(element, start, Math.max(start, last().to));
  }

  private Lexeme last() {
    return (Lexeme) input.LT(-1);
  }
}
