package org.krkal.compiler.internal.library;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.builtin.BuiltInProvider;
import org.krkal.compiler.library.ComponentProvider;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.filesystem.SourceFile;

/** One component of one provider. */
public final class ProvidedFile {
  private static final CharMatcher BYTE_ORDER_MARK = CharMatcher.is('\uFEFF');

  private final ComponentProvider provider;
  private final String providerName;
  private final Component component;
  private @Nullable ImmutableSet<String> declaredNames;

  ProvidedFile(ComponentProvider provider, String providerName, Component component) {
    this.provider = provider;
    this.providerName = providerName;
    this.component = component;
  }

  static String includeLine(Component component) {
    return "include \"" + component.fileName() + "\" " + component.version() + ";";
  }

  /** The name that an include gives. */
  public String fileName() {
    return component.fileName();
  }

  /** Whether the file is part of krkalc, and not an engine's. */
  public boolean isBuiltIn() {
    return provider instanceof BuiltInProvider;
  }

  /** The provider in words, with the class by which to find its jar. */
  public String origin() {
    return isBuiltIn() ? providerName : providerName + " (" + provider.getClass().getName() + ")";
  }

  /** The file's text. Whatever goes wrong in the provider becomes an {@code IOException}. */
  public SourceFile read() throws IOException {
    try {
      String text = provider.read(fileName());
      return new SourceFile(Path.of(fileName()), BYTE_ORDER_MARK.trimLeadingFrom(text));
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw new IOException(fault.toString(), fault);
    }
  }

  String includeAdvice() {
    return "it is in " + providerName + "; add to `#head`: " + includeLine(component);
  }

  synchronized boolean declares(String signedName) {
    if (declaredNames == null) {
      try {
        declaredNames = DeclaredNames.in(read());
      } catch (IOException unreadable) {
        // It is reported to a project that includes the file.
        return false;
      }
    }
    return declaredNames.contains(signedName);
  }
}
