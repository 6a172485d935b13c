package org.krkal.compiler.dialect;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.NameKind;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/** Reads what an engine adds to the language from a JSON file. */
public final class DialectFile {
  private static final int FORMAT_VERSION = 1;

  private DialectFile() {}

  /** The whole file. A missing list is empty, and a missing version is the first. */
  record Content(
      @Nullable Integer version,
      @Nullable List<String> nameKinds,
      @Nullable List<String> groupKinds,
      @Nullable List<String> controlKinds,
      @Nullable List<Attribute> attributes,
      @Nullable List<SystemMethod> systemMethods) {
    Content {
      checkArgument(
          version == null || version == FORMAT_VERSION,
          "this krkalc reads configurations of version %s, not %s",
          FORMAT_VERSION,
          version);
      Stream.of(nameKinds, groupKinds, controlKinds)
          .flatMap(words -> orEmpty(words).stream())
          .forEach(SystemMethod::requireIdentifier);
    }

    Dialect toDialect() {
      return new Dialect(
          ImmutableSet.copyOf(orEmpty(nameKinds)),
          ImmutableSet.copyOf(orEmpty(groupKinds)),
          ImmutableSet.copyOf(orEmpty(controlKinds)),
          orEmpty(attributes).stream().map(Attribute::toKind).collect(toImmutableList()),
          ImmutableList.copyOf(orEmpty(systemMethods)));
    }
  }

  /** One entry of {@code attributes}. */
  record Attribute(
      String name,
      AttributeKind.ValueType type,
      AttributeKind.@Nullable Location location,
      @Nullable List<NameKind> kinds,
      boolean inherited) {
    Attribute {
      checkArgument(name != null && type != null, "an attribute needs a `name` and a `type`");
      SystemMethod.requireIdentifier(name);
    }

    AttributeKind toKind() {
      return new AttributeKind(
          name,
          type,
          location == null ? AttributeKind.Location.NAMES : location,
          ImmutableSet.copyOf(orEmpty(kinds)),
          inherited);
    }
  }

  /** The standard dialect with the additions in {@code file}; nothing if that has a mistake. */
  public static Outcome<Optional<Dialect>> read(SourceFile file) {
    DiagnosticLog log = new DiagnosticLog();
    log.reportStrayBytes(file);
    JsonMapper mapper =
        JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();
    try {
      Content content = mapper.readValue(file.text(), Content.class);
      if (content != null) {
        return log.finish(Optional.of(Dialect.STANDARD.plus(content.toDialect())));
      }
      log.report(Code.BAD_CONFIG, Span.startOf(file), "a configuration is one JSON object");
    } catch (JsonProcessingException mistake) {
      log.report(Code.BAD_CONFIG, placeOf(mistake, file), describe(mistake));
    }
    return log.finish(Optional.empty());
  }

  private static Span placeOf(JsonProcessingException mistake, SourceFile file) {
    long reported = mistake.getLocation() == null ? 0 : mistake.getLocation().getCharOffset();
    int offset = (int) Math.max(0, Math.min(reported, file.text().length()));
    // An unknown key is only noticed at the end of its object.
    int key =
        mistake instanceof UnrecognizedPropertyException unknown
            ? file.text().lastIndexOf('"' + unknown.getPropertyName() + '"', offset)
            : -1;
    return key >= 0 ? new Span(file, key, key) : new Span(file, offset, offset);
  }

  /** Jackson's own messages speak of Java classes, which mean nothing to the file's author. */
  private static String describe(JsonProcessingException mistake) {
    if (mistake instanceof UnrecognizedPropertyException unknown) {
      return "there is no key `"
          + unknown.getPropertyName()
          + "` here; the keys are "
          + unknown.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(joining(", "));
    }
    if (mistake instanceof InvalidFormatException wrong && wrong.getTargetType().isEnum()) {
      return "`"
          + wrong.getValue()
          + "` is not one of "
          + Stream.of(wrong.getTargetType().getEnumConstants())
              .map(value -> Ascii.toLowerCase(value.toString()))
              .collect(joining(", "));
    }
    if (mistake instanceof MismatchedInputException mismatch) {
      Optional<String> key =
          Lists.reverse(mismatch.getPath()).stream()
              .map(step -> step.getFieldName())
              .filter(Objects::nonNull)
              .findFirst();
      return key.map(name -> "`" + name + "` holds the wrong kind of value")
          .orElse("a configuration is one JSON object");
    }
    Throwable cause = Throwables.getRootCause(mistake);
    if (cause instanceof JsonProcessingException syntax) {
      return "this is not valid JSON: "
          + syntax.getOriginalMessage().replaceFirst("(?s)(:| \\(start marker).*", "");
    }
    return String.valueOf(cause.getMessage());
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
