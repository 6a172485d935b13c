package org.krkal.html;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.html.internal.Site;

/** Writes a reference of a project: static pages that need no server and no network. */
public final class HtmlGenerator implements ICodeGenerator {
  /** For {@link java.util.ServiceLoader}. */
  public HtmlGenerator() {}

  @Override
  public String name() {
    return "html";
  }

  @Override
  public Optional<String> fingerprint() {
    return Optional.of(name());
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    return new Site(context.program().types()).files();
  }
}
