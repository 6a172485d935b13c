package org.krkal.compiler.ir;

/** What the editor and the library's page say of each system method. */
final class IntrinsicSummaries {
  private IntrinsicSummaries() {}

  static String of(Intrinsic method) {
    return switch (method) {
      case GET_COUNT -> "The number of elements.";
      case GET_CAPACITY -> "How many elements fit before the array has to grow.";
      case IS_LOCKED -> "Whether an element is a `ret` argument, or the array is being sorted.";
      case COMPARE_ARRAYS -> "-1, 0 or 1. The shorter is less; else the first difference decides.";
      case CLONE_ARRAY -> "A copy, one level deep. That of null is null.";
      case SET_COUNT -> "Drops the last elements, or adds ones that are 0 or null.";
      case RESERVE -> "Makes room for this many elements.";
      case CLEAR -> "Removes every element.";
      case ADD_LAST -> "Adds an element at the end.";
      case ADD_FIRST -> "Adds an element at the start.";
      case REMOVE_LAST -> "Removes the last element, and gives it.";
      case REMOVE_FIRST -> "Removes the first element, and gives it.";
      case ADD_RANGE_LAST -> "Adds the elements of another array at the end.";
      case ADD_RANGE_FIRST -> "Adds the elements of another array at the start.";
      case INSERT -> "Adds an element, which gets this index.";
      case INSERT_RANGE -> "Adds the elements of another array, from this index on.";
      case REMOVE_AT -> "Removes the element at this index, and gives it.";
      case REMOVE -> "Removes the first equal element, and tells whether there was one.";
      case INDEX_OF -> "The index of the first equal element, or -1. Strings go by their text.";
      case INDEX_OF_TEXT -> "The index at which this text first stands in the string, or -1.";
      case CONTAINS -> "Whether there is an equal element. Strings go by their text.";
      case CONTAINS_TEXT -> "Whether this text stands in the string.";
      case REVERSE -> "Puts the elements in the opposite order.";
      case SORT -> "Puts the elements in rising order, and strings as in a dictionary.";
      case SORT_BY_KEY -> "Sorts by what a method gives for each element. Ties keep their order.";
      case NUMBER_TO_STRING -> "The number as by `%d`, or `%g` for a double.";
      case NAME_TO_STRING -> "The `_KSId_` spelling, with versions.";
      case NAME_TO_SHORT_STRING -> "The name without versions, such as `Door.state`.";
      case TYPE -> "The object's class, or null for null.";
      case LIVES -> "Whether the object is neither null nor dead.";
      case COMPARE_OBJECTS -> "0 if the classes and all variables are equal; else -1 or 1.";
      case CLONE_OBJECT -> "Copies the variables, and calls `@CopyConstructor` on the copy.";
    };
  }
}
