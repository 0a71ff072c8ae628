package org.armature.ide.internal.lsp;

import com.google.common.collect.Iterables;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.armature.core.pipeline.Version;
import org.armature.ide.EditorServices;
import org.armature.ide.EditorSettings;
import org.armature.ide.FileRange;
import org.armature.ide.FileServices;
import org.armature.ide.HoverText;
import org.armature.ide.PlacedFinding;
import org.armature.ide.Proposal;
import org.armature.ide.QuickFix;
import org.armature.ide.RenameException;
import org.armature.ide.TextRange;
import org.armature.text.ide.ArmIdeSetup;
import org.armature.validation.InputException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's language server, which orders and cancels the requests, with the answers coming from
 * {@link EditorServices}. Xtext's builder stays idle: it would parse every file of the workspace,
 * and hold back the findings on an edit until it had linked them.
 */
public final class ArmatureServer extends LanguageServerImpl {
  private static final int MOST_PROBLEMS_FIXED = 50;

  private final OpenFiles files = new OpenFiles();
  private final DiskWatcher disk = new DiskWatcher(this::lookAtDisk);
  private final EditorSettings commandLine;
  private final DiagnosticPublisher diagnostics;
  private volatile EditorSettings settings;
  private volatile EditorServices services;
  private volatile FileStamps ruleSources = new FileStamps();
  private volatile boolean snippets;
  private volatile boolean clientWatches;

  private ArmatureServer(EditorSettings commandLine) {
    this.commandLine = commandLine;
    settings = commandLine;
    services = new EditorServices(files, settings);
    diagnostics =
        new DiagnosticPublisher(
            files, () -> services, this::getLanguageClient, this::noteRuleSources);
  }

  public static ArmatureServer create(EditorSettings settings) {
    IResourceServiceProvider.Registry languages =
        ArmIdeSetup.injector().getInstance(IResourceServiceProvider.Registry.class);
    ArmatureServer server = new ArmatureServer(settings);
    Module registry =
        binder -> binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
    Guice.createInjector(Modules.override(new ServerModule()).with(registry)).injectMembers(server);
    return server;
  }

  @Override
  @SuppressWarnings("deprecation") // Clients without workspace folders still send a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional.ofNullable(params.getRootUri()).ifPresent(root -> files.setFolder(root, true));
    Optional.ofNullable(params.getWorkspaceFolders())
        .orElse(List.of())
        .forEach(folder -> files.setFolder(folder.getUri(), true));
    configure(params.getInitializationOptions());
    Optional<TextDocumentClientCapabilities> client =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
    snippets =
        client
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    clientWatches =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    noteRuleSources();
    disk.start();
    return CompletableFuture.completedFuture(
        new InitializeResult(
            createServerCapabilities(params), new ServerInfo("armature", Version.CURRENT)));
  }

  @Override
  public void initialized(InitializedParams params) {
    super.initialized(params);
    if (clientWatches) {
      getLanguageClient().registerCapability(DiskWatcher.registration());
    }
  }

  /** Xtext answers with an empty object, which strict clients refuse. */
  @Override
  public CompletableFuture<Object> shutdown() {
    return super.shutdown().thenApply(empty -> null);
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions(false, List.of("\"", "[", "#")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(ProtocolConverter.legend(), true));
    offered.setDocumentFormattingProvider(true);
    offered.setCodeActionProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    return offered;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    write(() -> diagnostics.changed(files.open(params.getTextDocument())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    write(() -> Optional.ofNullable(files.change(params)).ifPresent(diagnostics::changed));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    write(() -> Optional.ofNullable(files.close(uri)).ifPresent(diagnostics::closed));
  }

  /** A write cancels the requests on the old text, and comes before those on the new. */
  private void write(Runnable change) {
    runBuildable(
        () -> {
          change.run();
          return Buildable.NO_BUILD;
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    disk.reported(List.of(uri));
    diagnostics.schedule(uri);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    write(() -> configure(params.getSettings()));
  }

  private synchronized void configure(@Nullable Object message) {
    ClientSettings sent = ClientSettings.in(message, files.firstFolder());
    try {
      EditorSettings wanted = sent == null ? settings : sent.over(commandLine);
      if (!wanted.equals(settings)) {
        settings = wanted;
        reload();
      }
    } catch (InputException mistake) {
      String text = "Armature's settings were not applied: " + mistake.getMessage();
      getLanguageClient().showMessage(new MessageParams(MessageType.Error, text));
    }
  }

  /** Has schemas and the user's rules read again, and checks the open files under them. */
  private synchronized void reload() {
    services = new EditorServices(files, settings);
    ruleSources = new FileStamps();
    noteRuleSources();
    diagnostics.allChanged();
  }

  /** A check may load a further schema, so this follows each. */
  private synchronized void noteRuleSources() {
    services.pipeline().ruleSources().forEach(ruleSources::note);
  }

  private void lookAtDisk(Set<Path> reported) {
    if (reported.stream().anyMatch(settings::definesRules) || ruleSources.outdated(reported)) {
      reload();
    } else {
      diagnostics.lookAtDisk(reported);
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    disk.reported(params.getChanges().stream().map(FileEvent::getUri).toList());
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> files.setFolder(folder.getUri(), false));
    params.getEvent().getAdded().forEach(folder -> files.setFolder(folder.getUri(), true));
  }

  /** Xtext takes any unknown method for an extension, and fails with a stack trace. */
  @Override
  public CompletableFuture<?> request(String method, Object parameter) {
    return refusal(ResponseErrorCode.MethodNotFound, "Unknown method " + method);
  }

  @Override
  public void notify(String method, Object parameter) {}

  private static <T> CompletableFuture<T> refusal(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }

  private FileServices on(ProtocolConverter text) {
    return services.on(text.source());
  }

  private ProtocolConverter text(TextDocumentIdentifier document) {
    return new ProtocolConverter(files, files.source(document.getUri()));
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    ProtocolConverter text = text(params.getTextDocument());
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : on(text).complete(text.offset(params))) {
      items.add(text.item(proposal, items.size(), snippets));
    }
    // The list is filtered by what has been typed, so the client must ask again.
    return Either.forRight(new CompletionList(true, items));
  }

  @Override
  protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    HoverText hover = on(text).hover(text.offset(params));
    return hover == null
        ? null
        : new Hover(
            new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
            text.positions().range(hover.range()));
  }

  @Override
  protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
    ProtocolConverter text = text(params.getTextDocument());
    FileRange place = on(text).definition(text.offset(params));
    return place == null ? List.of() : List.of(text.location(place));
  }

  @Override
  protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    boolean withDefinition =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return on(text).references(text.offset(params), withDefinition).stream()
        .map(text::location)
        .toList();
  }

  @Override
  protected List<? extends DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    return on(text).occurrences(text.offset(params)).stream()
        .map(place -> new DocumentHighlight(text.positions().range(place.range())))
        .toList();
  }

  @Override
  protected @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>
      prepareRename(PrepareRenameParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    TextRange name = on(text).renamable(text.offset(params));
    return name == null ? null : Either3.forFirst(text.positions().range(name));
  }

  /** A refusal leaves the request manager as a result, since it logs an exception as a crash. */
  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return getRequestManager()
        .runRead(cancel -> renameOrRefuse(params))
        .thenCompose(answer -> answer);
  }

  private CompletableFuture<WorkspaceEdit> renameOrRefuse(RenameParams params) {
    ProtocolConverter text = text(params.getTextDocument());
    try {
      int offset = text.offset(params);
      return CompletableFuture.completedFuture(
          text.edits(on(text).rename(offset, params.getNewName())));
    } catch (RenameException refused) {
      return refusal(ResponseErrorCode.RequestFailed, String.valueOf(refused.getMessage()));
    }
  }

  @Override
  protected List<DocumentSymbol> documentSymbol(
      DocumentSymbolParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    return text.symbols(on(text).outline());
  }

  @Override
  protected List<FoldingRange> foldingRange(
      FoldingRangeRequestParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    return text.folds(on(text).folds());
  }

  @Override
  protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    return text.tokens(on(text).highlights());
  }

  @Override
  protected List<? extends TextEdit> formatting(
      DocumentFormattingParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    return on(text).format().stream().map(text::edit).toList();
  }

  @Override
  protected List<Either<Command, CodeAction>> codeAction(
      CodeActionParams params, CancelIndicator cancel) {
    ProtocolConverter text = text(params.getTextDocument());
    TextRange asked = text.positions().range(params.getRange());
    Map<QuickFix, Either<Command, CodeAction>> actions = new LinkedHashMap<>();
    String uri = params.getTextDocument().getUri();
    List<PlacedFinding> problems =
        new ArrayList<>(diagnostics.problems(uri, text.source(), cancel::isCanceled));
    problems.removeIf(at -> at.range().start() > asked.end() || asked.start() > at.range().end());
    for (PlacedFinding problem : Iterables.limit(problems, MOST_PROBLEMS_FIXED)) {
      for (QuickFix fix : on(text).fixes(problem)) {
        actions.putIfAbsent(fix, Either.forRight(text.action(fix, problem)));
      }
    }
    return List.copyOf(actions.values());
  }
}
