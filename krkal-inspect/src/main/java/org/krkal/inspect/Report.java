package org.krkal.inspect;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The answer to a query. */
public interface Report {
  /** The answer for people, in whole lines. */
  String text();

  /** The answer as one JSON object, whose {@code version} is 1. */
  default String json() {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode fields = mapper.valueToTree(this);
    ObjectNode versioned = mapper.createObjectNode().put("version", 1);
    return versioned.setAll(fields).toPrettyString() + "\n";
  }
}
