package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.armature.testing.Stock;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Starts {@code armature lsp} as a process of its own, for the tests of one class. */
@Timeout(120)
abstract class LanguageServerBench {
  static final String SETTINGS = "{rules: ['first.ocl']}";
  private static final Map<String, BlockingQueue<PublishDiagnosticsParams>> PUBLISHED =
      new ConcurrentHashMap<>();
  static final BlockingQueue<String> MESSAGES = new LinkedBlockingQueue<>();
  static final BlockingQueue<Registration> REGISTRATIONS = new LinkedBlockingQueue<>();

  @TempDir static Path folder;
  private static Process process;
  static LanguageServer server;
  static Endpoint endpoint;
  static TextDocumentService texts;
  static ServerCapabilities capabilities;

  private static final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      published(diagnostics.getUri()).add(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {
      MESSAGES.add(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      throw new AssertionError(request);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
      REGISTRATIONS.addAll(params.getRegistrations());
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}
  }

  @BeforeAll
  static void start() throws Exception {
    Files.createDirectories(folder.resolve("my files"));
    Files.writeString(folder.resolve("my files/stock.arm"), Stock.TEXT);
    Files.writeString(folder.resolve("first.ocl"), "context Part inv first: id <> 'not first'");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.armature.cli.Main",
                "lsp",
                "--ignore",
                "unknown-schema")
            .redirectError(folder.resolve("errors.log").toFile())
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Client(), process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    endpoint = launcher.getRemoteEndpoint();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();
    TextDocumentClientCapabilities client = new TextDocumentClientCapabilities();
    client.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    client.setDocumentSymbol(new DocumentSymbolCapabilities());
    client.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(workspace, client, null));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
    params.setInitializationOptions(JsonParser.parseString(SETTINGS));
    capabilities = server.initialize(params).get().getCapabilities();
    server.initialized(new InitializedParams());
  }

  @AfterAll
  static void stop() throws Exception {
    try {
      assertNull(server.shutdown().get(60, TimeUnit.SECONDS));
      server.exit();
      assertTrue(process.waitFor(60, TimeUnit.SECONDS));
      assertEquals(0, process.exitValue());
      assertEquals(List.of(), List.copyOf(MESSAGES));
      assertEquals(
          "",
          Files.readString(folder.resolve("errors.log"))
              .replaceAll("(NOTE: )?Picked up .*\\R", ""));
    } finally {
      process.destroyForcibly();
    }
  }

  static void configure(String json) {
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(JsonParser.parseString(json)));
  }

  static BlockingQueue<PublishDiagnosticsParams> published(String uri) {
    return PUBLISHED.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  static TextDocumentIdentifier open(String name, String text) {
    String uri =
        name.contains(":") ? name : folder.resolve("my files").resolve(name).toUri().toString();
    texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "arm", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  /** Waits for the next diagnostics that have just these rules, remarks aside. */
  static List<Diagnostic> await(TextDocumentIdentifier file, String... rules)
      throws InterruptedException {
    while (true) {
      List<Diagnostic> found = published(file.getUri()).take().getDiagnostics();
      if (found.stream()
          .filter(each -> each.getSeverity() != DiagnosticSeverity.Information)
          .map(each -> each.getCode().getLeft())
          .toList()
          .equals(List.of(rules))) {
        return found;
      }
    }
  }
}
