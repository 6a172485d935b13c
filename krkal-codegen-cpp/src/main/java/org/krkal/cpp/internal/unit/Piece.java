package org.krkal.cpp.internal.unit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * A finished {@link Fragment}, without what it took to write it.
 *
 * @param declarations lines that must come before the code, in this order
 * @param shapes those of the safe calls that the code makes, by function
 */
public record Piece(
    ImmutableList<String> headers,
    ImmutableList<String> declarations,
    String code,
    ImmutableList<UserCode> userCode,
    ImmutableMap<String, CallShape> shapes) {

  /** Whether no user's code may follow this piece in a file. */
  public boolean leaksMacros() {
    return userCode.stream().anyMatch(UserCode::includesFiles);
  }
}
