package org.krkal.cpp.internal.layout;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

class ObjectLayoutTest {
  private static final List<Type> TYPES =
      List.of(Type.Primitive.CHAR, Type.Primitive.INT, Type.Primitive.DOUBLE, Type.object());

  @Test
  void aDiamondNeedsNoTableAndFillsTheHeadersPadding() {
    Symbol.Variable top = variable("top", Type.Primitive.INT);
    Symbol.Variable left = variable("left", Type.Primitive.DOUBLE);
    Symbol.Variable right = variable("right", Type.Primitive.DOUBLE);
    ObjectLayout layout =
        new ObjectLayout(
            ImmutableMap.of(
                name("L"),
                List.of(top, left),
                name("R"),
                List.of(top, right),
                name("D"),
                List.of(top, left, right)));
    assertThat(layout.movingOffsets()).isEmpty();
    assertThat(layout.fixedOffset(top.name())).hasValue(12);
    assertThat(layout.sizeOf(name("D"))).isEqualTo(32);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void freelyMixedTraitsNeverOverlapNorBloat(long seed) {
    Random random = new Random(seed);
    List<Symbol.Variable> traits =
        IntStream.range(0, 80)
            .mapToObj(i -> variable("v" + i, TYPES.get(random.nextInt(TYPES.size()))))
            .toList();
    Map<KsidName, List<Symbol.Variable>> classes = new LinkedHashMap<>();
    for (int i = 0; i < 2000; i++) {
      classes.put(
          name("C" + i),
          random.ints(4, 0, traits.size()).distinct().mapToObj(traits::get).toList());
    }
    ObjectLayout layout = new ObjectLayout(classes);
    assertThat(layout.movingOffsets()).isNotEmpty();
    classes.forEach(
        (className, variables) -> {
          Set<Integer> taken = new HashSet<>(IntStream.range(0, 12).boxed().toList());
          for (Symbol.Variable variable : variables) {
            int offset = layout.offsetOf(variable.name(), className);
            int bytes = CppTypes.bytes(variable.type());
            assertThat(offset % bytes).isEqualTo(0);
            assertThat(offset + bytes).isAtMost(layout.sizeOf(className));
            IntStream.range(offset, offset + bytes)
                .forEach(at -> assertThat(taken.add(at)).isTrue());
          }
          assertThat(layout.sizeOf(className)).isAtMost(2 * taken.size() + 136);
        });
  }

  private static KsidName name(String identifier) {
    return KsidName.SYSTEM_ROOT.child(identifier, null);
  }

  private static Symbol.Variable variable(String identifier, Type type) {
    return new Symbol.Variable(
        name(identifier), type, false, false, Span.startOf(new SourceFile(Path.of("T.kc"), "")));
  }
}
