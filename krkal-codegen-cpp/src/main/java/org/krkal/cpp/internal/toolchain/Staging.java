package org.krkal.cpp.internal.toolchain;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.krkal.filesystem.AtomicFiles;

/**
 * A temporary folder in which products are made under their real names, which a DLL records, and
 * from which they move into the build folder.
 *
 * <p>Windows lets a program that is running, or a DLL that is loaded, be renamed but not replaced
 * or deleted. So there the old file moves in here, and some later build deletes it.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = "staging-";

  private final NativeProject project;
  private final Platform host;
  private final Path folder;

  Staging(NativeProject project, Platform host) {
    this.project = project;
    this.host = host;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.folder = project.objectFolder().resolve(PREFIX + unique);
  }

  /** Where to make the products. */
  Path folder() throws IOException {
    return Files.createDirectories(folder);
  }

  /** Moves a product into the build folder. */
  void publish(String name) throws IOException {
    AtomicFiles.replace(
        project.folder().resolve(name),
        temporary -> {
          Files.move(folder.resolve(name), temporary);
          moveAside(name);
        });
  }

  /** Publishes a product that was made elsewhere, and tells whether it differs from the last. */
  @CanIgnoreReturnValue
  boolean publishCopy(Path product, String name) throws IOException {
    Path published = project.folder().resolve(name);
    if (Files.isRegularFile(published) && Files.mismatch(product, published) < 0) {
      return false;
    }
    Files.copy(product, folder().resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    publish(name);
    return true;
  }

  /** Takes a product out of the build folder. */
  void withdraw(String name) throws IOException {
    moveAside(name);
    Files.deleteIfExists(project.folder().resolve(name));
  }

  private void moveAside(String name) throws IOException {
    Path published = project.folder().resolve(name);
    if (host == Platform.WINDOWS && Files.isRegularFile(published)) {
      Files.move(published, folder().resolve(name + ".old"));
    }
  }

  /** Deletes this folder and those that earlier builds have left, as far as they are not in use. */
  @Override
  public void close() throws IOException {
    if (!Files.isDirectory(project.objectFolder())) {
      return;
    }
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(project.objectFolder(), PREFIX + "*")) {
      all.forEach(Staging::deleteUnlessInUse);
    }
  }

  private static void deleteUnlessInUse(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException inUse) {
      // The next build tries again.
    }
  }
}
