package org.krkal.cli.internal.server;

import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Where one server is found: a symbolic link, in a folder that only its user can enter, to a socket
 * that is named after the server's process.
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
  public static Address of(Map<String, String> environment, Path jar, String inherited)
      throws IOException {
    String context = stampOf(jar) + System.getProperty("java.home") + inherited;
    String name = digest(jar.toString()) + AFTER_INSTALLATION + digest(context);
    return new Address(privateFolder(environment).resolve(name));
  }

  /** Changes when the jar is built again or replaced. */
  static String stampOf(Path jar) {
    File file = jar.toFile();
    return file.length() + ":" + file.lastModified();
  }

  private static String digest(String text) {
    return Integer.toHexString(text.hashCode());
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
      String socket = Files.readSymbolicLink(link).toString();
      return Optional.of(Long.valueOf(socket.substring(socket.lastIndexOf(BEFORE_PROCESS) + 1)));
    } catch (IOException | NumberFormatException none) {
      return Optional.empty();
    }
  }

  /** A connection, if a server is listening. */
  Optional<Wire> connect() {
    try {
      return Optional.of(new Wire(SocketChannel.open(UnixDomainSocketAddress.of(link))));
    } catch (IOException nobody) {
      return Optional.empty();
    }
  }

  /** The addresses of this installation's servers, whatever they were started under. */
  public List<Address> withSiblings() throws IOException {
    String name = link.getFileName().toString();
    String pattern = name.substring(0, name.indexOf(AFTER_INSTALLATION) + 1) + "*";
    List<Address> found = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(link.resolveSibling(""), pattern)) {
      for (Path entry : entries) {
        if (entry.getFileName().toString().indexOf(BEFORE_PROCESS) < 0) {
          found.add(new Address(entry));
        }
      }
    }
    return found;
  }
}
