package org.krkal.cli.internal.testing;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** A static method that is marked {@code [Test]}, by its first body. */
public record TestMethod(Member.Method body) {
  /** The project's own tests, in the order written. A method of several bodies is one test. */
  public static List<TestMethod> allIn(TypeInformation types) {
    Map<KsidName, TestMethod> tests = new LinkedHashMap<>();
    for (Member.Method body : Iterables.filter(types.members(), Member.Method.class)) {
      if (body.isStatic()
          && body.parameters().isEmpty()
          && !body.origin().unit().isLibrary()
          && (isMarked(types.attributesOf(body.name())) || isMarked(types.attributesOf(body)))) {
        tests.putIfAbsent(body.name(), new TestMethod(body));
      }
    }
    return List.copyOf(tests.values());
  }

  private static boolean isMarked(Map<KsidName, Constant> attributes) {
    return attributes.get(KnownNames.TEST_MARK) instanceof Constant.Int mark && mark.value() != 0;
  }

  /** Such as {@code Door.Opens}. */
  public String title() {
    return className() + "." + methodName();
  }

  String className() {
    return body.owner().shortText();
  }

  String methodName() {
    return body.name().identifier();
  }

  Span span() {
    return body.origin().span();
  }
}
