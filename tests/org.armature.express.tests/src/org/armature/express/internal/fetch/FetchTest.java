package org.armature.express.internal.fetch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.armature.express.FetchProgress;
import org.armature.express.PublishedSchema;
import org.armature.express.internal.store.SchemaStore;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.armature.validation.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every fetch here names a source on this machine: the publishers are never called. */
class FetchTest implements FetchProgress {
  private static final byte[] IFC4 = bytes("SCHEMA IFC4; ENTITY IfcWall; END_ENTITY; END_SCHEMA;");
  private static final String AP242 =
      "(* WG12 N%d *) SCHEMA ap242_managed_model_based_3d_engineering_mim_lf; END_SCHEMA;";

  private final Map<String, String> environment = new HashMap<>();
  private final List<String> progress = new CopyOnWriteArrayList<>();
  private final Download download = new Download("armature/test", environment, this);
  private LoopbackServer server;
  private LoopbackServer proxy;
  private SchemaFiles files;
  private Path store;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    server = new LoopbackServer();
    proxy = new LoopbackServer();
    files = new SchemaFiles(folder);
    store = folder.resolve(".store");
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    proxy.close();
  }

  @Override
  public void started(String source) {
    progress.add(source);
  }

  @Override
  public void received(long bytes, long total) {
    progress.add(bytes + " of " + total);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Path fetch(String name, Object from) throws IOException {
    return Fetch.run(
        PublishedSchema.named(name), from.toString(), download, new SchemaStore(store));
  }

  private void assertFails(String name, Object from, String cause) throws IOException {
    String message = assertThrows(InputException.class, () -> fetch(name, from)).getMessage();
    assertTrue(message.contains(cause), message);
    assertTrue(
        message.endsWith(
            PublishedSchema.named(name).address() + " and run 'armature schema add' on it."),
        message);
    assertFalse(message.contains("secret") || message.contains("armature-schemas-"), message);
    assertFalse(Files.exists(store));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/IFC4.exp",
        "/IFC/RELEASE/IFC4/ADD2_TC1/EXPRESS/IFC4.exp",
        "/standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/EXPRESS/IFC4.exp"
      })
  void findsTheFileOnAMirror(String place) throws IOException {
    server.offer("/m" + place, IFC4);
    assertArrayEquals(IFC4, Files.readAllBytes(fetch("IFC4", server.address() + "/m")));
    assertEquals(1, files.catalog().load("IFC4").schema().entities().size());
    assertTrue(progress.contains(server.address() + "/m" + place), progress::toString);
    assertTrue(progress.contains(IFC4.length + " of " + IFC4.length), progress::toString);
    assertTrue(server.requests.get(0).contains("User-Agent: armature/test"));
  }

  @Test
  void takesTheRightEditionOutOfAZipOrAFolder() throws IOException {
    Path zip =
        files.zip(
            ".zips/smrlv9.zip",
            Map.of(
                "a/mim_lf.exp", AP242.formatted(10_517), "b/mim_lf.exp", AP242.formatted(10_962)));
    server.offer("/smrlv9.zip", Files.readAllBytes(zip));
    files.write(".loose/any.exp", AP242.formatted(10_962));
    assertFails("ap242e2", files.folder().resolve(".loose"), "but not in this edition");
    for (Object from :
        List.of(server.address(), zip.getParent(), zip, files.folder().resolve(".loose"))) {
      assertEquals(AP242.formatted(10_962), Files.readString(fetch("ap242e3", from)));
    }
    assertEquals(1, Project.files(store, "").size());
  }

  @Test
  @EnabledIf(Project.HAS_SHARED)
  void thePublishedFilesHaveTheKnownSums() throws IOException {
    Path corpus = Project.SHARED.resolve("corpus");
    byte[] published = Files.readAllBytes(corpus.resolve("editions/ap242e4.exp"));
    server.offer("/mim_lf.exp", published);
    assertArrayEquals(published, Files.readAllBytes(fetch("ap242", server.address())));
    assertEquals(
        -1,
        Files.mismatch(
            corpus.resolve("schemas/AP214E3_2010.exp"), fetch("ap214", corpus.resolve("schemas"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <html>Please log in</html>                | it holds no EXPRESS schema named IFC4
          SCHEMA IFC2X3; END_SCHEMA;                | it holds no EXPRESS schema named IFC4
          SCHEMA IFC4; ENTITY IfcWall               | the schema does not compile; line 1
          SCHEMA IFC4; USE FROM other; END_SCHEMA;  | the schema does not compile; line 1
          PK\3\4 and no more                        | the zip archive is damaged
          """)
  void refusesWhatIsNotTheSchema(String content, String cause) throws IOException {
    server.offer("/IFC4.exp", bytes(content));
    assertFails("ifc4", server.address(), cause);
  }

  @Test
  void refusesAWrongSum() throws IOException {
    server.offer("/mim_lf.exp", bytes(AP242.formatted(11_521)));
    assertFails("ap242", server.address(), "but should be e7e93cf9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          403 Forbidden | Server: test              | the server refuses the request (HTTP 403)
          404 Not Found | Server: test              | the mirror has no IFC4.exp
          503 Busy      | Server: test              | (HTTP 503)
          200 OK        | Content-Length: 99        | broke off after 0 of 99 bytes
          200 OK        | Content-Length: 999999999 | passes the limit of 64 MB
          302 Found     | Location: /IFC4.exp       | redirects more than 5 times
          302 Found     | Location: file:IFC4.exp   | redirects to no http or https address
          302 Found     | Server: test              | redirects to no http or https address
          """)
  void saysWhyAServerGaveNoFile(String status, String header, String cause) throws IOException {
    server.answer("/IFC4.exp", (head, out) -> LoopbackServer.begin(out, status + "\r\n" + header));
    assertFails("ifc4", server.address(), cause);
  }

  @Test
  void aFailureKeepsTheEarlierCopy() throws IOException {
    server.offer("/IFC4.exp", IFC4);
    Path copy = fetch("ifc4", server.address());
    server.offer("/IFC4.exp", bytes("SCHEMA IFC4; ENTITY"));
    assertThrows(InputException.class, () -> fetch("ifc4", server.address()));
    assertArrayEquals(IFC4, Files.readAllBytes(copy));
  }

  @Test
  void refusesASourceThatCannotBeUsed() throws IOException {
    assertFails("ifc4", files.folder().resolve("gone"), "no such folder or file");
    assertFails("ifc4", "ftp://" + server.host(), "--from takes");
    assertFails("ifc4", "http://me:secret@" + server.host(), "--from takes");
    assertFails("ap242e1", server.address(), "it has no address of its own");
    assertEquals(List.of(), server.requests);
    for (String name : List.of("ap203", "ap214e1", "ifc4x3_rc2", "ap999")) {
      assertThrows(InputException.class, () -> PublishedSchema.named(name));
    }
    assertEquals("ap242", PublishedSchema.named("AP242E4").name());
  }

  @Test
  void followsARedirectButNeverOutOfHttps() throws IOException {
    server.answer(
        "/IFC4.exp", (head, out) -> LoopbackServer.begin(out, "301 Moved\r\nLocation: new"));
    server.offer("/new", IFC4);
    assertArrayEquals(IFC4, Files.readAllBytes(fetch("ifc4", server.address())));
    URI secure = URI.create("https://" + server.host());
    assertThrows(InputException.class, () -> Download.redirected(secure, server.address()));
  }

  /** Each answer goes on for ever, so only the limit under test can end the download. */
  @ParameterizedTest
  @CsvSource({
    "0,       1048576, 60000, 60000, passes the limit of 1 MB",
    "3600000, 1048576, 50,    60000, no answer for",
    "10,      1048576, 60000, 100,   the download takes more than"
  })
  void endsAnEndlessAnswer(long pause, long size, long silence, long time, String cause) {
    server.answer(
        "/",
        (head, out) -> {
          LoopbackServer.begin(out, "200 OK");
          while (true) {
            out.write(new byte[pause == 0 ? 1 << 16 : 1]);
            Thread.sleep(pause);
          }
        });
    Download.Bounds bounds =
        new Download.Bounds(size, Duration.ofMillis(silence), Duration.ofMillis(time));
    URI address = URI.create(server.address() + "/");
    String message =
        assertThrows(
                InputException.class,
                () -> download.get(address, files.folder().resolve("part"), bounds))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy,  '',                   true",
    "HTTP_PROXY,  'example.org, 7.0.0.1', true",
    "all_proxy,   '',                   true",
    "https_proxy, '',                   false",
    "http_proxy,  '*',                  false",
    "http_proxy,  'localhost,127.0.0.1', false"
  })
  void goesThroughTheProxyOfTheEnvironment(String variable, String exempt, boolean proxied)
      throws IOException {
    environment.putAll(Map.of(variable, proxy.host(), "NO_PROXY", exempt));
    server.offer("/IFC4.exp", IFC4);
    proxy.offer(server.address() + "/IFC4.exp", IFC4);
    fetch("ifc4", server.address());
    assertEquals(proxied ? 1 : 0, proxy.requests.size());
    assertEquals(proxied ? 0 : 1, server.requests.size());
  }

  @Test
  void asksTheProxyForATunnelToAnHttpsMirror() throws IOException {
    environment.put("https_proxy", proxy.address());
    proxy.answer(server.host(), (head, out) -> LoopbackServer.begin(out, "403 Forbidden"));
    assertFails("ifc4", "https://" + server.host(), "(through the proxy " + proxy.host() + ")");
    assertTrue(proxy.requests.get(0).startsWith("CONNECT " + server.host()));
    assertEquals(List.of(), server.requests);
  }

  @Test
  void logsInToTheProxyAndNeverShowsThePassword() throws IOException {
    String login = Base64.getEncoder().encodeToString(bytes("me:secret@1"));
    proxy.answer(
        server.address() + "/IFC4.exp",
        (head, out) -> {
          if (head.matches("(?s).*\n(?i:Proxy-Authorization): Basic \\Q" + login + "\\E.*")) {
            LoopbackServer.send(out, IFC4);
          } else {
            LoopbackServer.begin(out, "407 Log in\r\nProxy-Authenticate: Basic realm=\"test\"");
          }
        });
    environment.put("http_proxy", "http://me:secret@" + proxy.host());
    assertFails("ifc4", server.address(), "the proxy wants a valid user name and password");
    environment.put("http_proxy", "http://me:secret 1@" + proxy.host());
    assertFails("ifc4", server.address(), "the variable http_proxy should be like");
    environment.put("http_proxy", "http://me:secret%401@" + proxy.host());
    assertArrayEquals(IFC4, Files.readAllBytes(fetch("ifc4", server.address())));
  }

  @Test
  void javasProxySettingsComeFirst() throws IOException {
    environment.put("http_proxy", server.address());
    proxy.offer(server.address() + "/IFC4.exp", IFC4);
    Map<String, String> settings =
        Map.of(
            "http.proxyHost", "127.0.0.1",
            "http.proxyPort", proxy.host().split(":")[1],
            "http.nonProxyHosts", "");
    Map<Object, Object> before = new HashMap<>(System.getProperties());
    System.getProperties().putAll(settings);
    try {
      fetch("ifc4", server.address());
    } finally {
      settings.keySet().forEach(System::clearProperty);
      System.getProperties().putAll(before);
    }
    assertEquals(List.of(), server.requests);
  }
}
