package org.armature.express.internal.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.armature.express.FetchProgress;
import org.armature.express.internal.source.SourceText;
import org.armature.io.Failures;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Gets files over HTTP. This is the only code that touches the network.
 *
 * @param agent how the program names itself to servers
 */
public record Download(String agent, Map<String, String> environment, FetchProgress progress) {
  static final int HIGHEST_PORT = 65_535;

  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  /**
   * @param silence how long a server may say nothing
   * @param time how long the whole download may take
   */
  record Bounds(long bytes, Duration silence, Duration time) {
    static final Bounds SCHEMA =
        new Bounds(SourceText.LARGEST, Duration.ofSeconds(30), Duration.ofMinutes(5));

    /** ISO's zips hold its whole library of modules, with the documents. */
    static final Bounds ZIP = new Bounds(2L << 30, Duration.ofSeconds(30), Duration.ofMinutes(60));
  }

  /** The server has no such file. */
  static final class NotFound extends InputException {
    private static final long serialVersionUID = 1L;

    NotFound(String message) {
      super(message);
    }
  }

  /**
   * @throws InputException with the address and the cause; the target may then hold a part
   */
  void get(URI address, Path target, Bounds bounds) throws IOException {
    progress.started(address.toString());
    // A socket's timeout never ends a trickle, so the whole is timed from outside.
    FutureTask<Path> task = new FutureTask<>(() -> follow(address, target, bounds));
    Thread worker = new Thread(task, "armature-download");
    worker.setDaemon(true);
    worker.start();
    try {
      task.get(bounds.time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw failure(
          address, "the download takes more than " + bounds.time.toMinutes() + " minutes");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(address, "the download was interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      throw cause instanceof InputException known
          ? known
          : failure(address, Failures.describe(cause));
    } finally {
      task.cancel(true);
    }
  }

  private Path follow(URI first, Path target, Bounds bounds) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Proxies.Route route = new Proxies(environment).route(address);
      HttpURLConnection connection = open(address, route, bounds);
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          copy(connection, address, target, bounds);
          return target;
        } else if (!REDIRECTS.contains(status)) {
          throw refusal(address, status, route);
        }
        address = redirected(address, connection.getHeaderField("Location"));
      } catch (InputException explained) {
        throw explained;
      } catch (IOException e) {
        throw failure(address, cause(e, bounds) + route.mention());
      } finally {
        connection.disconnect();
      }
    }
    throw failure(first, "it redirects more than " + MOST_REDIRECTS + " times");
  }

  private HttpURLConnection open(URI address, Proxies.Route route, Bounds bounds)
      throws IOException {
    PasswordAuthentication login = route.login();
    if (login != null && System.getProperty(TUNNEL_SCHEMES) == null) {
      // By default Java keeps a password from a proxy that is asked for an https address.
      System.setProperty(TUNNEL_SCHEMES, "");
    }
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(route.proxy());
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) bounds.silence.toMillis());
    connection.setReadTimeout((int) bounds.silence.toMillis());
    connection.setRequestProperty("User-Agent", agent);
    connection.setRequestProperty("Accept", "*/*");
    connection.setAuthenticator(
        new Authenticator() {
          private boolean asked;

          /** Answers once, since repeating a wrong password may lock the account. */
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            boolean answer = !asked && getRequestorType() == RequestorType.PROXY;
            asked = true;
            return answer ? login : null;
          }
        });
    return connection;
  }

  private void copy(HttpURLConnection connection, URI address, Path target, Bounds bounds)
      throws IOException {
    long stated = connection.getContentLengthLong();
    String tooLarge = "the file passes the limit of " + (bounds.bytes >> 20) + " MB";
    if (stated > bounds.bytes) {
      throw failure(address, tooLarge);
    }
    long received = 0;
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = read(in, buffer, stated); count >= 0; count = read(in, buffer, stated)) {
        received += count;
        if (received > bounds.bytes) {
          throw failure(address, tooLarge);
        } else if (Thread.interrupted()) {
          throw failure(address, "the download was given up");
        }
        out.write(buffer, 0, count);
        progress.received(received, stated);
      }
    }
    if (received < stated) {
      throw failure(
          address, "the download broke off after " + received + " of " + stated + " bytes");
    }
  }

  /** A download that ends early just ends in Java 17, and throws in later ones. */
  private static int read(InputStream in, byte[] buffer, long stated) throws IOException {
    try {
      return in.read(buffer);
    } catch (IOException e) {
      if (stated < 0 || e instanceof SocketTimeoutException) {
        throw e;
      }
      return -1;
    }
  }

  static URI redirected(URI from, @Nullable String location) throws InputException {
    URI to;
    try {
      to = location == null ? null : from.resolve(location.replace(" ", "%20"));
    } catch (IllegalArgumentException malformed) {
      to = null;
    }
    if (to == null || !isWeb(to)) {
      throw failure(from, "it redirects to no http or https address");
    } else if (isSecure(from) && !isSecure(to)) {
      throw failure(from, "it redirects from https to " + to);
    }
    return to;
  }

  static boolean isWeb(URI address) {
    return address.getHost() != null
        && address.getPort() <= HIGHEST_PORT
        && (isSecure(address) || "http".equalsIgnoreCase(address.getScheme()));
  }

  static boolean isSecure(URI address) {
    return "https".equalsIgnoreCase(address.getScheme());
  }

  private static InputException refusal(URI address, int status, Proxies.Route route) {
    String cause =
        switch (status) {
          case 404, 410 -> "the server has no such file";
          case 401, 403, 406, 429 -> "the server refuses the request";
          case 407 -> "the proxy wants a valid user name and password";
          default -> "the server does not send the file";
        };
    String message =
        address + ": " + cause + (status < 0 ? "" : " (HTTP " + status + ")") + route.mention();
    return status == 404 || status == 410 ? new NotFound(message) : new InputException(message);
  }

  private static String cause(IOException failure, Bounds bounds) {
    if (failure instanceof UnknownHostException) {
      return "the host's name is not known";
    } else if (failure instanceof SocketTimeoutException) {
      return "no answer for " + bounds.silence.toSeconds() + " seconds";
    } else if (failure instanceof ConnectException) {
      return "no connection can be made";
    } else if (failure instanceof SSLException) {
      return "no secure connection can be made: " + failure.getMessage();
    }
    return "the download failed: " + failure.getMessage();
  }

  private static InputException failure(URI address, String cause) {
    return new InputException(address + ": " + cause);
  }
}
