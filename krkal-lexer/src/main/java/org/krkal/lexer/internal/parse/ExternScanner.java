package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.tree.ExternSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * Finds macros such as {@code _KSID_(name)}, and {@code _KSL_} parameters, in an extern body,
 * outside its comments and literals.
 */
final class ExternScanner {
  private static final Pattern MACRO =
      Pattern.compile("_(KSID|KSG|KSV|KSC|KSDM)_\\s*\\(([^()]*)\\)");
  private static final Pattern PARAMETER = Pattern.compile("_KSL_(\\p{javaJavaIdentifierPart}+)");

  private final ParseContext context;
  private final Span body;

  ExternScanner(ParseContext context, Span body) {
    this.context = context;
    this.body = body;
  }

  ExternSyntax scan() {
    String text = body.file().text();
    Matcher macro = MACRO.matcher(text);
    Matcher parameter = PARAMETER.matcher(text);
    ImmutableList.Builder<ExternSyntax.Reference> references = ImmutableList.builder();
    ImmutableList.Builder<NameSyntax> parameters = ImmutableList.builder();
    int position = body.start();
    while (position < body.end()) {
      boolean startsWord =
          text.charAt(position) == '_'
              && !Character.isJavaIdentifierPart(text.charAt(position - 1));
      if (startsWord && macro.region(position, body.end()).lookingAt()) {
        reference(macro).ifPresent(references::add);
        position = macro.end();
      } else if (startsWord && parameter.region(position, body.end()).lookingAt()) {
        parameters.add(parameterName(parameter));
        position = parameter.end();
      } else {
        position = OpaqueText.CPP.next(text, position);
      }
    }
    return new ExternSyntax(body, references.build(), parameters.build());
  }

  private NameSyntax parameterName(Matcher match) {
    return new NameSyntax(
        NameSyntax.Root.CONTEXT,
        ImmutableList.of(new NameSyntax.Part(match.group(1), null)),
        new Span(body.file(), match.start(1), match.end(1)));
  }

  private Optional<ExternSyntax.Reference> reference(Matcher match) {
    ExternSyntax.Macro macro = ExternSyntax.Macro.valueOf(match.group(1));
    Span span = new Span(body.file(), match.start(), match.end());
    List<? extends Token> tokens =
        new KrkalLexer(new TextStream(body.file(), match.start(2), match.end(2))).getAllTokens();
    ImmutableList<NameSyntax> names =
        tokens.stream().filter(ExternScanner::isName).map(context::name).collect(toImmutableList());
    boolean separated =
        macro.arity() == 1 || (tokens.size() > 1 && tokens.get(1).getType() == KrkalLexer.COMMA);
    if (names.size() != macro.arity() || tokens.size() != 2 * macro.arity() - 1 || !separated) {
      context
          .log()
          .report(
              Code.SYNTAX,
              span,
              "`_" + macro + "_` takes " + (macro.arity() == 1 ? "one name" : "two names"));
      return Optional.empty();
    }
    return Optional.of(new ExternSyntax.Reference(macro, names, span));
  }

  private static boolean isName(Token token) {
    return switch (token.getType()) {
      case KrkalLexer.IDENTIFIER, KrkalLexer.OBJECT, KrkalLexer.EVERYTHING, KrkalLexer.NOTHING ->
          true;
      default -> false;
    };
  }
}
