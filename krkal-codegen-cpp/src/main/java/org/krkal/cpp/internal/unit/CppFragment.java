package org.krkal.cpp.internal.unit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;

/**
 * A finished stretch of C++ that can go into any file. A {@link FragmentBuilder} makes it.
 *
 * @param definedNames the identifiers of the names that it defines, by their C++ type
 * @param usedNames those of the others that it mentions
 * @param declarations what must come before the code, in this order; not yet indented or wrapped
 * @param shapes those of the safe calls that the code makes, by function
 */
public record CppFragment(
    ImmutableList<String> headers,
    ImmutableListMultimap<String, String> definedNames,
    ImmutableListMultimap<String, String> usedNames,
    ImmutableList<String> declarations,
    String code,
    ImmutableList<UserCode> userCode,
    ImmutableMap<String, CallShape> shapes) {

  /** Whether no user's code may follow this fragment in a file. */
  public boolean leaksMacros() {
    return userCode.stream().anyMatch(UserCode::includesFiles);
  }
}
