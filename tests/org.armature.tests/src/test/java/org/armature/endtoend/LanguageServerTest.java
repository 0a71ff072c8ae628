package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;

class LanguageServerTest extends LanguageServerBench {
  private static void change(TextDocumentIdentifier file, TextEdit edit) {
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(file.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  @Test
  void reportsAFindingAndFixesIt() throws Exception {
    TextDocumentIdentifier file =
        open(
            "fix.arm",
            "import \"stock.arm\"\r\nPart_version v { id: \"😀\", of_product: bar_prat }");
    Diagnostic diagnostic = await(file, "unresolved-reference").get(0);
    assertEquals(range(1, 39, 47), diagnostic.getRange());
    CodeAction action =
        texts
            .codeAction(
                new CodeActionParams(
                    file, diagnostic.getRange(), new CodeActionContext(List.of(diagnostic))))
            .get()
            .get(0)
            .getRight();
    assertEquals("Change to bar_part", action.getTitle());
    change(file, action.getEdit().getChanges().get(file.getUri()).get(0));
    await(file);
  }

  @Test
  void checksAgainWhenAnImportedFileChanges() throws Exception {
    TextDocumentIdentifier parts = open("parts.arm", "Part nut { id: \"1\" }");
    TextDocumentIdentifier user =
        open("user.arm", "import \"parts.arm\" Part_version v { id: \"A\", of_product: nut }");
    await(user);
    change(parts, new TextEdit(range(0, 5, 8), "bolt"));
    await(user, "unresolved-reference");
    texts.didClose(new DidCloseTextDocumentParams(parts));
    await(user, "unresolved-reference");
    Files.writeString(folder.resolve("my files/parts.arm"), "Part nut { id: \"1\" }");
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(parts.getUri(), FileChangeType.Created))));
    await(user);
  }

  @Test
  void completesInAnUnfinishedInstanceOfAnUnsavedBuffer() throws Exception {
    TextDocumentIdentifier file =
        open("untitled:Untitled-1", "Part nut { id: \"1\" }\nPart_version v { of_product: ");
    List<CompletionItem> items =
        texts
            .completion(new CompletionParams(file, new Position(1, 999)))
            .get()
            .getRight()
            .getItems();
    assertEquals(new TextEdit(range(1, 29, 29), "nut"), items.get(0).getTextEdit().getLeft());
    assertTrue(
        items.stream()
            .anyMatch(
                item ->
                    item.getTextEdit().getLeft().getNewText().equals("Part { id: \"${1:}\" \\}")));
  }

  @Test
  void navigatesAndRenamesAcrossFiles() throws Exception {
    Path closed =
        Files.writeString(
            folder.resolve("closed.arm"),
            "import \"my files/stock.arm\" Value_with_unit { unit: kg }");
    TextDocumentIdentifier file =
        open("use.arm", "import \"stock.arm\"\nValue_with_unit w { unit: kg }");
    Position kg = new Position(1, 27);
    String stock = folder.resolve("my files/stock.arm").toUri().toString();
    assertTrue(
        texts
            .hover(new HoverParams(file, kg))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .startsWith("kg: Mass_unit"));
    assertEquals(
        List.of(new Location(stock, range(5, 10, 12))),
        texts.definition(new DefinitionParams(file, kg)).get().getLeft());
    assertEquals(
        2,
        texts.references(new ReferenceParams(file, kg, new ReferenceContext(false))).get().size());
    assertEquals(
        range(1, 26, 28),
        texts.documentHighlight(new DocumentHighlightParams(file, kg)).get().get(0).getRange());
    assertEquals(
        range(1, 26, 28), texts.prepareRename(new PrepareRenameParams(file, kg)).get().getFirst());
    assertEquals(
        Set.of(stock, file.getUri(), closed.toUri().toString()),
        texts.rename(new RenameParams(file, kg, "kilo")).get().getChanges().keySet());
    ExecutionException refusal =
        assertThrows(
            ExecutionException.class, () -> texts.rename(new RenameParams(file, kg, "bar")).get());
    assertEquals("The name bar is already used in stock.arm.", refusal.getCause().getMessage());
  }

  @Test
  void outlinesFoldsColoursAndFormats() throws Exception {
    TextDocumentIdentifier file = open("layout.arm", "Part nut {\n  id :\"1\"\n}\n");
    assertEquals(
        "nut",
        texts.documentSymbol(new DocumentSymbolParams(file)).get().get(0).getRight().getName());
    assertEquals(
        List.of(new FoldingRange(0, 1)),
        texts.foldingRange(new FoldingRangeRequestParams(file)).get());
    List<String> types = capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    assertEquals(
        List.of(
            0,
            0,
            4,
            types.indexOf("class"),
            0,
            0,
            5,
            3,
            types.indexOf("variable"),
            1,
            1,
            2,
            2,
            types.indexOf("property"),
            0),
        texts.semanticTokensFull(new SemanticTokensParams(file)).get().getData().subList(0, 15));
    assertEquals(
        List.of(new TextEdit(range(1, 4, 5), ""), new TextEdit(range(1, 6, 6), " ")),
        texts.formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true))).get());
  }

  @Test
  void checksPart21AndFollowsItsReferences() throws Exception {
    TextDocumentIdentifier file =
        open(
            "part.STP",
            """
        ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('mim')); ENDSEC; DATA; /* #1= */
        #2=PRODUCT_CONTEXT('#1=',#1,'x');
        #1=APPLICATION_CONTEXT('design');
        #3=PRODUCT_CONTEXT('',#9,'x');
        ENDSEC; END-ISO-10303-21;
        """);
    assertEquals(4, await(file, "unresolved-reference").get(0).getRange().getStart().getLine());
    Position reference = new Position(2, 26);
    assertEquals(
        range(3, 0, 2),
        texts.definition(new DefinitionParams(file, reference)).get().getLeft().get(0).getRange());
    assertEquals(
        "#1=APPLICATION_CONTEXT('design')",
        texts.hover(new HoverParams(file, reference)).get().getContents().getRight().getValue());
  }

  @Test
  void checksExpressAndFollowsItsNames() throws Exception {
    TextDocumentIdentifier file =
        open(
            "zoo.exp",
            "SCHEMA zoo;\nENTITY cage; END_ENTITY;\nENTITY animal; home : cage; food : fod; END_ENTITY;\nEND_SCHEMA;");
    assertEquals(range(2, 35, 38), await(file, "unresolved-reference").get(0).getRange());
    assertEquals(
        range(1, 7, 11),
        texts
            .definition(new DefinitionParams(file, new Position(2, 23)))
            .get()
            .getLeft()
            .get(0)
            .getRange());
    DocumentSymbol schema =
        texts.documentSymbol(new DocumentSymbolParams(file)).get().get(0).getRight();
    assertEquals(
        List.of("cage", "animal"),
        schema.getChildren().stream().map(DocumentSymbol::getName).toList());
  }

  @Test
  void saysThatAMethodIsUnknown() {
    endpoint.notify("other/event", Map.of());
    Throwable refusal =
        assertThrows(
                ExecutionException.class, () -> endpoint.request("other/question", Map.of()).get())
            .getCause();
    assertEquals(-32601, ((ResponseErrorException) refusal).getResponseError().getCode());
  }

  @Test
  void answersForGarbledTextAndFilesThatAreNotOpen() throws Exception {
    for (TextDocumentIdentifier file :
        List.of(
            open("garbled.arm", "}{ ]\"\n\\ & ( Part /*"),
            new TextDocumentIdentifier("file:///no/such.arm"))) {
      Position far = new Position(99, 99);
      assertNull(texts.hover(new HoverParams(file, far)).get());
      assertNotNull(texts.completion(new CompletionParams(file, far)).get());
      assertEquals(
          List.of(),
          texts
              .formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true)))
              .get());
      assertEquals(
          List.of(),
          texts
              .codeAction(
                  new CodeActionParams(file, new Range(far, far), new CodeActionContext(List.of())))
              .get());
    }
  }
}
