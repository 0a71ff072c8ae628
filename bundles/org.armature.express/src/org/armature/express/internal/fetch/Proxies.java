package org.armature.express.internal.fetch;

import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import org.armature.schema.Names;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the proxy for an address: by Java's settings if there are any, else by the environment. */
record Proxies(Map<String, String> environment) {
  private static final int SOCKS_PORT = 1080;
  private static final int HTTP_PORT = 80;

  /** The way to a server, with what the proxy wants to know of its user. */
  record Route(Proxy proxy, @Nullable PasswordAuthentication login) {
    static final Route DIRECT = new Route(Proxy.NO_PROXY, null);

    /** For the end of a message. It never shows the login. */
    String mention() {
      return proxy.address() instanceof InetSocketAddress at
          ? " (through the proxy " + at.getHostString() + ":" + at.getPort() + ")"
          : "";
    }
  }

  Route route(URI address) throws InputException {
    String scheme = Names.lower(address.getScheme());
    ProxySelector selector = ProxySelector.getDefault();
    Proxy javas = selector == null ? Proxy.NO_PROXY : selector.select(address).get(0);
    if (javas.type() != Proxy.Type.DIRECT || System.getProperty(scheme + ".proxyHost") != null) {
      String user = System.getProperty(scheme + ".proxyUser");
      String password = System.getProperty(scheme + ".proxyPassword", "");
      return new Route(
          javas, user == null ? null : new PasswordAuthentication(user, password.toCharArray()));
    }
    for (String name : List.of(scheme + "_proxy", "all_proxy")) {
      if (!variable(name).isEmpty() && !isExempt(address)) {
        return parse(name);
      }
    }
    return Route.DIRECT;
  }

  private String variable(String name) {
    return environment.getOrDefault(name, environment.getOrDefault(Names.upper(name), "")).strip();
  }

  private boolean isExempt(URI address) {
    String host = Names.lower(address.getHost()).replaceAll("[\\[\\]]", "");
    int port = address.getPort() >= 0 ? address.getPort() : Download.isSecure(address) ? 443 : 80;
    for (String listed : Names.lower(variable("no_proxy")).split("[,\\s]+")) {
      String domain = "." + listed.replaceFirst("^\\*?\\.", "").replaceAll("[\\[\\]]", "");
      if (listed.equals("*")
          || ("." + host).endsWith(domain)
          || ("." + host + ":" + port).endsWith(domain)) {
        return true;
      }
    }
    return false;
  }

  private Route parse(String name) throws InputException {
    String value = variable(name);
    // The value may hold a password, so the message leaves it out.
    InputException wrong =
        new InputException(
            "the variable " + name + " should be like http://host:port or socks5://host:port");
    URI proxy;
    try {
      proxy = new URI(value.contains("://") ? value : "http://" + value);
    } catch (URISyntaxException e) {
      throw wrong;
    }
    boolean socks = Names.lower(proxy.getScheme()).startsWith("socks");
    if (proxy.getHost() == null
        || proxy.getPort() > Download.HIGHEST_PORT
        || !socks && !proxy.getScheme().equalsIgnoreCase("http")) {
      throw wrong;
    }
    int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? SOCKS_PORT : HTTP_PORT;
    String[] login = proxy.getUserInfo() == null ? null : proxy.getUserInfo().split(":", 2);
    return new Route(
        new Proxy(
            socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
            new InetSocketAddress(proxy.getHost(), port)),
        login == null
            ? null
            : new PasswordAuthentication(
                login[0], (login.length > 1 ? login[1] : "").toCharArray()));
  }
}
