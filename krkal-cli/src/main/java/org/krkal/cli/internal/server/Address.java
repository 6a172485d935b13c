package org.krkal.cli.internal.server;

import com.google.errorprone.annotations.MustBeClosed;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.filesystem.AtomicFiles;

/**
 * Where one server is found: a file, in a folder that only its user can enter, which holds the id
 * of the server's process. The socket beside it is named after that.
 */
public record Address(Path link) {
  private static final char BEFORE_PROCESS = '.';
  private static final char AFTER_INSTALLATION = '-';

  /**
   * The address for one user and one build of krkalc.
   *
   * @param inherited what else a process passes on to its children, such as its umask
   * @throws IOException if there is no private folder for it
   */
  public static Address of(
      OperatingSystem system, Map<String, String> environment, Path jar, String inherited)
      throws IOException {
    String context = stampOf(jar) + System.getProperty("java.home") + inherited;
    String name = digest(jar.toString()) + AFTER_INSTALLATION + digest(context);
    Path folder =
        system == OperatingSystem.WINDOWS
            ? folderInProfile(environment)
            : privateFolder(environment);
    return new Address(folder.resolve(name));
  }

  /** Changes when the jar is built again or replaced. */
  static String stampOf(Path jar) {
    File file = jar.toFile();
    return file.length() + ":" + file.lastModified();
  }

  private static String digest(String text) {
    return Integer.toHexString(text.hashCode());
  }

  /** Windows keeps other users out of a profile. */
  private static Path folderInProfile(Map<String, String> environment) throws IOException {
    Path profile = Path.of(environment.getOrDefault("LOCALAPPDATA", ""));
    if (!profile.isAbsolute()) {
      throw new IOException("LOCALAPPDATA names no folder");
    }
    return Files.createDirectories(profile.resolve("krkalc-server"));
  }

  private static Path privateFolder(Map<String, String> environment) throws IOException {
    String parent = "/tmp";
    for (String variable : List.of("TMPDIR", "XDG_RUNTIME_DIR")) {
      String folder = environment.getOrDefault(variable, "");
      parent = folder.startsWith("/") && new File(folder).canWrite() ? folder : parent;
    }
    String user = System.getProperty("user.name", "");
    Path folder = Path.of(parent, "krkalc-" + user);
    Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
    if (!Files.isDirectory(folder)) {
      try {
        Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
      } catch (FileAlreadyExistsException madeMeanwhile) {
        // It is checked like any other.
      }
    }
    PosixFileAttributes found =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!found.isDirectory()
        || !found.owner().getName().equals(user)
        || !found.permissions().equals(ownerOnly)) {
      throw new IOException(folder + " is not a private folder of " + user);
    }
    return folder;
  }

  /** The socket of the server with this process id. */
  Path socketOf(long process) {
    return link.resolveSibling(link.getFileName().toString() + BEFORE_PROCESS + process);
  }

  /** The process id of the server that last took this address. */
  Optional<Long> holder() {
    try {
      return Optional.of(Long.valueOf(Files.readString(link)));
    } catch (IOException | NumberFormatException none) {
      return Optional.empty();
    }
  }

  /** A connection, if a server is listening. */
  Optional<Wire> connect() {
    Optional<Path> socket = holder().map(this::socketOf);
    if (socket.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Wire(SocketChannel.open(UnixDomainSocketAddress.of(socket.get()))));
    } catch (IOException nobody) {
      return Optional.empty();
    }
  }

  /** The addresses of this installation's servers, whatever they were started under. */
  public List<Address> withSiblings() throws IOException {
    List<Address> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = ofThisInstallation("*")) {
      for (Path entry : entries) {
        if (entry.getFileName().toString().indexOf(BEFORE_PROCESS) < 0) {
          found.add(new Address(entry));
        }
      }
    }
    return found;
  }

  /** A copy of {@code jar} for this address. Those of earlier builds go, unless they are in use. */
  Path copyOf(Path jar) throws IOException {
    Path copy = Path.of(link + ".jar");
    if (!Files.exists(copy)) {
      try (DirectoryStream<Path> earlier = ofThisInstallation("*.jar")) {
        earlier.forEach(file -> file.toFile().delete());
      }
      AtomicFiles.replace(
          copy, draft -> Files.copy(jar, draft, StandardCopyOption.COPY_ATTRIBUTES));
    }
    return copy;
  }

  @MustBeClosed
  private DirectoryStream<Path> ofThisInstallation(String pattern) throws IOException {
    String name = link.getFileName().toString();
    String prefix = name.substring(0, name.indexOf(AFTER_INSTALLATION) + 1);
    return Files.newDirectoryStream(link.resolveSibling(""), prefix + pattern);
  }
}
