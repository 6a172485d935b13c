package org.krkal.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSet;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets in only this run's page. Any site that the user visits can send requests to a local port, or
 * have its own name resolve to it, and other users of the machine can connect too.
 */
final class RequestGuard {
  private static final int SECRET_BYTES = 16;

  private final String prefix;
  private final ImmutableSet<String> hosts;
  private final int port;

  RequestGuard(int port) {
    byte[] secret = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(secret);
    this.prefix = "/" + HexFormat.of().formatHex(secret) + "/";
    this.hosts = ImmutableSet.of("127.0.0.1:" + port, "localhost:" + port);
    this.port = port;
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + port + prefix);
  }

  /** The path after the secret, if the request may pass. */
  Optional<String> admit(@Nullable String host, @Nullable String origin, String path) {
    boolean isOwnPage =
        host != null && hosts.contains(host) && (origin == null || origin.equals("http://" + host));
    boolean knowsSecret =
        path.length() >= prefix.length()
            && MessageDigest.isEqual(
                path.substring(0, prefix.length()).getBytes(UTF_8), prefix.getBytes(UTF_8));
    return isOwnPage && knowsSecret
        ? Optional.of(path.substring(prefix.length()))
        : Optional.empty();
  }
}
