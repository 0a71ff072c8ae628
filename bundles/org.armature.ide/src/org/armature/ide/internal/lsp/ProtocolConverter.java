package org.armature.ide.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armature.ide.EditorText;
import org.armature.ide.FileRange;
import org.armature.ide.Highlight;
import org.armature.ide.OutlineItem;
import org.armature.ide.PlacedFinding;
import org.armature.ide.Proposal;
import org.armature.ide.QuickFix;
import org.armature.ide.TextRange;
import org.armature.ide.TextReplacement;
import org.armature.validation.Finding;
import org.armature.validation.Severity;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts the services' results on one text into the protocol's terms. */
final class ProtocolConverter {
  private static final Pattern SNIPPET_SYNTAX = Pattern.compile("[$}\\\\]");

  private final OpenFiles files;
  private final EditorText source;
  private final Map<Path, PositionConverter> positions = new HashMap<>();

  ProtocolConverter(OpenFiles files, EditorText source) {
    this.files = files;
    this.source = source;
  }

  int offset(TextDocumentPositionParams params) {
    return positions().offset(params.getPosition());
  }

  EditorText source() {
    return source;
  }

  PositionConverter positions() {
    return positions(source);
  }

  private PositionConverter positions(EditorText of) {
    return positions.computeIfAbsent(of.file(), file -> new PositionConverter(of.text()));
  }

  Location location(FileRange place) {
    return new Location(files.uri(place.file()), positions(place.source()).range(place.range()));
  }

  TextEdit edit(TextReplacement edit) {
    return new TextEdit(positions(edit.place().source()).range(edit.place().range()), edit.text());
  }

  WorkspaceEdit edits(List<TextReplacement> edits) {
    Map<String, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (TextReplacement edit : edits) {
      byFile
          .computeIfAbsent(files.uri(edit.place().file()), uri -> new ArrayList<>())
          .add(edit(edit));
    }
    return new WorkspaceEdit(byFile);
  }

  Diagnostic diagnostic(PlacedFinding problem) {
    Finding finding = problem.finding();
    DiagnosticSeverity severity =
        finding.severity() == Severity.ERROR
            ? DiagnosticSeverity.Error
            : PlacedFinding.isRemark(finding)
                ? DiagnosticSeverity.Information
                : DiagnosticSeverity.Warning;
    Range range = positions().range(problem.range());
    Diagnostic diagnostic =
        new Diagnostic(range, finding.message(), severity, "armature", finding.rule());
    List<DiagnosticRelatedInformation> values = new ArrayList<>();
    for (Finding.Evidence evidence : finding.evidence()) {
      Position start =
          evidence.line() == 0 ? range.getStart() : new Position(evidence.line() - 1, 0);
      Path file = evidence.file() == null ? source.file() : Path.of(evidence.file());
      Location location = new Location(files.uri(file), new Range(start, start));
      values.add(
          new DiagnosticRelatedInformation(
              location, evidence.expression() + " = " + evidence.value()));
    }
    diagnostic.setRelatedInformation(values.isEmpty() ? null : values);
    return diagnostic;
  }

  CodeAction action(QuickFix fix, PlacedFinding problem) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(problem)));
    action.setEdit(edits(List.of(fix.edit())));
    return action;
  }

  CompletionItem item(Proposal proposal, int rank, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(proposal.kind());
    item.setDetail(proposal.detail());
    if (!proposal.documentation().isEmpty()) {
      item.setDocumentation(proposal.documentation());
    }
    item.setSortText(String.valueOf(1_000_000 + rank));
    boolean snippet = snippets && !proposal.blanks().isEmpty();
    item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    String text = snippet ? snippet(proposal) : proposal.text();
    item.setTextEdit(Either.forLeft(new TextEdit(positions().range(proposal.range()), text)));
    return item;
  }

  private static String snippet(Proposal proposal) {
    StringBuilder snippet = new StringBuilder();
    int done = 0;
    int number = 0;
    for (TextRange blank : proposal.blanks()) {
      snippet.append(escape(proposal.text().substring(done, blank.start())));
      snippet.append("${" + ++number + ":" + escape(blank.in(proposal.text())) + "}");
      done = blank.end();
    }
    return snippet + escape(proposal.text().substring(done));
  }

  private static String escape(String text) {
    return SNIPPET_SYNTAX.matcher(text).replaceAll("\\\\$0");
  }

  List<DocumentSymbol> symbols(List<OutlineItem> items) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (OutlineItem item : items) {
      symbols.add(
          new DocumentSymbol(
              item.name(),
              item.kind(),
              positions().range(item.range()),
              positions().range(item.selection()),
              item.detail(),
              symbols(item.children())));
    }
    return symbols;
  }

  /**
   * The last line stays visible, so a fold needs three. Of several on one line the first counts.
   */
  List<FoldingRange> folds(List<TextRange> ranges) {
    Map<Integer, FoldingRange> byLine = new LinkedHashMap<>();
    for (TextRange range : ranges) {
      int first = positions().position(range.start()).getLine();
      int last = positions().position(range.end()).getLine() - 1;
      if (last > first) {
        byLine.putIfAbsent(first, new FoldingRange(first, last));
      }
    }
    return List.copyOf(byLine.values());
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(tokenTypes(), List.of(SemanticTokenModifiers.Declaration));
  }

  private static List<String> tokenTypes() {
    return Stream.of(Highlight.Style.values())
        .map(ProtocolConverter::tokenType)
        .distinct()
        .toList();
  }

  private static String tokenType(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case ENTITY -> SemanticTokenTypes.Class;
      case TYPE -> SemanticTokenTypes.Type;
      case DEFINITION, REFERENCE -> SemanticTokenTypes.Variable;
      case ATTRIBUTE -> SemanticTokenTypes.Property;
      case ITEM -> SemanticTokenTypes.EnumMember;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }

  SemanticTokens tokens(List<Highlight> highlights) {
    List<String> types = tokenTypes();
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Highlight highlight : highlights) {
      for (TextRange piece : positions().lineByLine(highlight.range())) {
        Position start = positions().position(piece.start());
        int lines = start.getLine() - previous.getLine();
        int columns = start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
        int modifiers = highlight.style() == Highlight.Style.DEFINITION ? 1 : 0;
        int type = types.indexOf(tokenType(highlight.style()));
        data.addAll(List.of(lines, columns, piece.length(), type, modifiers));
        previous = start;
      }
    }
    return new SemanticTokens(data);
  }
}
