package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for file errors, whose own messages are often just a path. */
public final class FileProblems {
  private FileProblems() {}

  /** The cause alone, for a message that already names the file. */
  public static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    if (problem instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(problem.getMessage());
  }

  /** The file, where the error knows it, and the cause. */
  public static String describe(IOException problem) {
    return problem instanceof FileSystemException failure
        ? failure.getFile() + ": " + reason(problem)
        : reason(problem);
  }
}
