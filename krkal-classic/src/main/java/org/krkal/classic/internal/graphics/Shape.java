package org.krkal.classic.internal.graphics;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Optional;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/**
 * The body that a texture shows, in pixels from its object's position.
 *
 * @param left where the texture's top left corner is, with {@code top}
 * @param underside how high the body starts
 * @param nearness x plus y of the middle of its footprint
 * @param isUnderlay whether things in its cell stand over it
 */
record Shape(int left, int top, int underside, int height, int nearness, boolean isUnderlay) {
  static Shape read(GameFile file) throws GameFileException {
    Register register = file.register("KRKAL_ELSOURCE");
    Key anchor = register.get("pb");
    ImmutableDoubleArray corner = anchor.doubles();
    if (corner.length() < 3) {
      throw anchor.damaged("expected three numbers");
    }
    Key height = register.get("zdz");
    return new Shape(
        pixels(anchor, corner.get(0)),
        pixels(anchor, corner.get(1)),
        pixels(anchor, corner.get(2)),
        pixels(height, height.number()),
        middle(register.find("Px")) + middle(register.find("Py")),
        register.integerOr("Flags", 0) != 0);
  }

  private static int middle(Optional<Key> points) throws GameFileException {
    return points.isEmpty()
        ? 0
        : pixels(points.get(), points.get().doubles().stream().average().orElse(0));
  }

  /** A distance that {@code key} gives, rounded. */
  static int pixels(Key key, double distance) throws GameFileException {
    if (Double.isNaN(distance) || Math.abs(distance) > Box.LIMIT) {
      throw key.damaged(distance + " is not a distance of at most " + Box.LIMIT + " pixels");
    }
    return (int) Math.round(distance);
  }
}
