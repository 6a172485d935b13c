package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;

class TypesFileTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static JsonNode describe(Compilation compilation) throws IOException {
    return JSON.readTree(
        TypesFile.text(compilation.types().value().orElseThrow(), compilation.inclusions()));
  }

  /** The schema lets readers meet new keys, but the writer may use only those that it describes. */
  private static Set<?> violations(JsonNode file) throws IOException {
    JsonNode schema = JSON.readTree(TypesFile.schema());
    close(schema);
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(schema)
        .validate(file);
  }

  private static void close(JsonNode schema) {
    schema.forEach(TypesFileTest::close);
    if (schema.has("properties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
  }

  @Test
  void followsItsSchema() throws IOException {
    assertThat(violations(describe(Samples.compile(Samples.ZOO)))).isEmpty();
    assertThat(
            violations(
                describe(
                    new KrkalCompiler()
                        .compile(Path.of("../games/meadow/Drought.kcp"), List.of()))))
        .isEmpty();
  }

  @Test
  void theSchemaRefusesAnotherVersion() throws IOException {
    assertThat(violations(((ObjectNode) describe(Samples.compile(""))).put("version", 2)))
        .hasSize(1);
  }

  @Test
  void holdsDocumentationPositionsAndAttributes() throws IOException {
    JsonNode animal = named(describe(Samples.compile(Samples.ZOO)).get("names"), "$Animal");
    assertThat(animal.get("documentation").asText()).isEqualTo("Anything alive.\nIt eats.");
    assertThat(animal.get("position").toString()).isEqualTo("{\"file\":1,\"line\":4,\"column\":7}");
    assertThat(animal.at("/attributes/UserName").asText()).isEqualTo("Zvíře");
  }

  @Test
  void aClassListsTheItemsInForce() throws IOException {
    JsonNode file = describe(Samples.compile(Samples.ZOO));
    List<String> items = new ArrayList<>();
    for (JsonNode index : named(file.get("classes"), "$Parrot").get("items")) {
      JsonNode item = file.get("items").get(index.asInt());
      items.add(item.get("name").asText() + " of " + item.get("class").asText());
    }
    assertThat(items).containsAtLeast("$Animal.legs of $Bird", "$Eat of $Animal", "$Eat of $Bird");
    assertThat(items).doesNotContain("$Speak of $Animal");
  }

  @Test
  void namesakesKeepTheirVersions() throws IOException {
    JsonNode file =
        describe(Samples.compile("void name A$1111_0000_0000_0000, A$2222_0000_0000_0000;"));
    assertThat(file.get("names").findValuesAsText("name"))
        .containsAtLeast("$A$1111_0000_0000_0000", "$A$2222_0000_0000_0000");
  }

  @Test
  void isTheSameEveryTime() throws IOException {
    assertThat(describe(Samples.compile(Samples.ZOO)).toString())
        .isEqualTo(describe(Samples.compile(Samples.ZOO)).toString());
  }

  private static JsonNode named(JsonNode list, String name) {
    return Iterables.find(list, entry -> entry.get("name").asText().equals(name));
  }
}
