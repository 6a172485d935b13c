package org.krkal.classic.internal.intro;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Limits;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML that may have no DOCTYPE, and so no entity that reads another file or expands. */
final class XmlFiles {
  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*encoding");

  private XmlFiles() {}

  static Element read(GameFile file) throws GameFileException {
    byte[] bytes = file.bytes();
    if (bytes.length > MOST_BYTES) {
      throw file.damaged("the text is too large: the limit is 1 MB");
    }
    try {
      return newParser().parse(source(file, bytes)).getDocumentElement();
    } catch (SAXParseException e) {
      throw new GameFileException(file.toString(), "line " + e.getLineNumber(), cause(e));
    } catch (SAXException | IOException e) {
      throw file.damaged(cause(e));
    }
  }

  /** A declared encoding counts, unless an editor has put a byte-order mark before it. */
  private static InputSource source(GameFile file, byte[] bytes) throws GameFileException {
    String raw = new String(bytes, ISO_8859_1);
    boolean isPlainUtf8 = raw.startsWith("<") && Utf8.isWellFormed(bytes);
    return isPlainUtf8 || DECLARATION.matcher(raw).lookingAt()
        ? new InputSource(new ByteArrayInputStream(bytes))
        : new InputSource(new StringReader(file.text()));
  }

  static List<Node> children(Node parent) {
    NodeList children = parent.getChildNodes();
    return IntStream.range(0, children.getLength()).mapToObj(children::item).toList();
  }

  private static String cause(Exception e) {
    return "the XML cannot be read (" + e.getMessage() + ")";
  }

  private static DocumentBuilder newParser() {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    try {
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Limits.DEPTH));
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The parser's own handler would print each error as well.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's parser has these features", e);
    }
  }
}
