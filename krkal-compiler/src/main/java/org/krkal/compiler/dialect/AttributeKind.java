package org.krkal.compiler.dialect;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import org.krkal.compiler.model.NameKind;

/**
 * An attribute that projects can use without declaring it.
 *
 * @param name its identifier under {@code @Attribute}
 * @param kinds the kinds of name that it goes on; empty for all
 * @param isInherited whether on a class block or group it passes to the items inside
 */
public record AttributeKind(
    String name,
    ValueType type,
    Location location,
    ImmutableSet<NameKind> kinds,
    boolean isInherited) {

  /** What an attribute holds. */
  public enum ValueType {
    /** Nothing: it is present or absent. */
    TAG,
    INT,
    DOUBLE,
    STRING,
    NAME,
    /** Whatever the variable of its name is declared with; without that variable it is unknown. */
    DECLARED
  }

  /** What an attribute belongs to. */
  public enum Location {
    /** A name, wherever it is declared. */
    NAMES,
    /** One item of a class. */
    ITEMS,
    /** The project; it stands in {@code #attributes}. */
    PROJECT
  }

  static ImmutableList<AttributeKind> standard() {
    ImmutableSet<NameKind> variables = ImmutableSet.of(NameKind.VARIABLE, NameKind.STATIC_VARIABLE);
    ImmutableSet<NameKind> editable =
        ImmutableSet.of(NameKind.VARIABLE, NameKind.STATIC_VARIABLE, NameKind.GROUP);
    ImmutableSet<NameKind> controls = ImmutableSet.of(NameKind.CONTROL);
    return ImmutableList.of(
        onNames("UserName", ValueType.STRING),
        onNames("Comment", ValueType.STRING),
        onNames("File", ValueType.STRING),
        onNames("StartConfiguration", ValueType.NAME),
        onNames("ClassFlag", ValueType.DECLARED, NameKind.CLASS, NameKind.VOID),
        onNames("InMap", ValueType.TAG, NameKind.CLASS),
        onNames("OutMap", ValueType.TAG, NameKind.CLASS),
        new AttributeKind("Engine", ValueType.STRING, Location.PROJECT, ImmutableSet.of(), false),
        new AttributeKind("VarFlag", ValueType.DECLARED, Location.ITEMS, variables, true),
        new AttributeKind("Editable", ValueType.TAG, Location.ITEMS, editable, false),
        new AttributeKind("EditMode", ValueType.NAME, Location.ITEMS, variables, false),
        new AttributeKind("OnAction", ValueType.NAME, Location.ITEMS, controls, false),
        new AttributeKind("Parameter", ValueType.INT, Location.ITEMS, controls, false));
  }

  private static AttributeKind onNames(String name, ValueType type, NameKind... kinds) {
    return new AttributeKind(name, type, Location.NAMES, ImmutableSet.copyOf(kinds), false);
  }
}
