package org.armature.express.internal.fetch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A web server or proxy on this machine that gives set answers, and passes nothing on. */
final class LoopbackServer implements AutoCloseable {
  /** Writes what follows a request's head. */
  interface Answer {
    void write(String head, OutputStream out) throws IOException, InterruptedException;
  }

  final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<String, Answer> answers = new ConcurrentHashMap<>();
  private final ServerSocket socket = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"));
  private final Thread thread = new Thread(this::serve);

  LoopbackServer() throws IOException {
    thread.setDaemon(true);
    thread.start();
  }

  String host() {
    return "127.0.0.1:" + socket.getLocalPort();
  }

  String address() {
    return "http://" + host();
  }

  void answer(String target, Answer answer) {
    answers.put(target, answer);
  }

  void offer(String target, byte[] content) {
    answer(target, (head, out) -> send(out, content));
  }

  static void send(OutputStream out, byte[] content) throws IOException {
    begin(out, "200 OK\r\nContent-Length: " + content.length);
    out.write(content);
  }

  static void begin(OutputStream out, String statusAndHeaders) throws IOException {
    String head = "HTTP/1.1 " + statusAndHeaders + "\r\nConnection: close\r\n\r\n";
    out.write(head.getBytes(StandardCharsets.ISO_8859_1));
  }

  private void serve() {
    while (!socket.isClosed()) {
      try (Socket client = socket.accept()) {
        String head =
            new BufferedReader(
                    new InputStreamReader(client.getInputStream(), StandardCharsets.ISO_8859_1))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        requests.add(head);
        answers
            .getOrDefault(head.split(" ")[1], (any, out) -> begin(out, "404 Not Found"))
            .write(head, client.getOutputStream());
      } catch (IOException | InterruptedException gone) {
        // The client has given up, or the server is closed.
      }
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
    thread.interrupt();
  }
}
