package org.krkal.compiler.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.token.Version;

/**
 * A KSID name: a path of identifiers under {@code $} or {@code @}, each with its version. A
 * compilation interns its names, so comparing two costs an identity test.
 */
public final class KsidName {
  /** {@code $}, the prefix of user names. */
  public static final KsidName USER_ROOT = new KsidName(null, "$", null);

  /** {@code @}, the prefix of system names. */
  public static final KsidName SYSTEM_ROOT = new KsidName(null, "@", null);

  private final @Nullable KsidName prefix;
  private final String identifier;
  private final @Nullable Version version;
  private final int hash;
  private final int length;

  /** This and the next are made on first use. Threads that race make equal strings. */
  private @Nullable String flatText;

  private @Nullable String shortText;

  private KsidName(@Nullable KsidName prefix, String identifier, @Nullable Version version) {
    this.prefix = prefix;
    this.identifier = identifier;
    this.version = version;
    this.length = prefix == null ? 0 : prefix.length + 1 + identifier.length();
    // Numbered names are common, and with the usual factor of 31 their digits cancel out.
    int ofParts = Objects.hashCode(prefix) * 0x9E3779B1 + identifier.hashCode();
    this.hash = ofParts * 0x9E3779B1 + (version == null ? 0 : Long.hashCode(version.bits()));
  }

  /** This name with one more part; {@code version} is null in a system name. */
  public KsidName child(String identifier, @Nullable Version version) {
    return new KsidName(this, identifier, version);
  }

  /** Whether this is {@link #USER_ROOT} or {@link #SYSTEM_ROOT}. */
  public boolean isRoot() {
    return prefix == null;
  }

  /** The name without its last part. A root is its own prefix. */
  public KsidName prefix() {
    return prefix == null ? this : prefix;
  }

  /** The identifier of the last part. */
  public String identifier() {
    return identifier;
  }

  /** The version of the last part, which most system names lack. */
  public Optional<Version> version() {
    return Optional.ofNullable(version);
  }

  /** Whether the name starts with {@code @}. */
  public boolean isSystem() {
    return prefix == null ? identifier.equals("@") : prefix.isSystem();
  }

  /** The identifiers alone, as {@code ToShortString} gives them: {@code Door.state}. */
  public String shortText() {
    if (shortText == null) {
      shortText =
          prefix == null
              ? ""
              : prefix.isRoot() ? identifier : prefix.shortText() + "." + identifier;
    }
    return shortText;
  }

  /** The length of what {@link #toString} gives, which is quicker to ask for; 0 for a root. */
  public int length() {
    return length;
  }

  /** The name as it is written where {@code context} is the prefix of names without a sign. */
  public String relativeTo(KsidName context) {
    for (KsidName above = this; !above.isRoot(); above = above.prefix()) {
      if (above.prefix().equals(context)) {
        return shortText().substring(context.isRoot() ? 0 : context.shortText().length() + 1);
      }
    }
    return toString();
  }

  /** The name with its sign and every version, as {@code #names} holds it. */
  public String versionedText() {
    return sign() + versionedParts();
  }

  /** The spelling that is one identifier, as {@code ToString} gives it: {@code _KSId_Door_...}. */
  public String flatText() {
    if (flatText == null) {
      flatText =
          prefix == null
              ? (isSystem() ? "_KSID_" : "_KSId_")
              : prefix.flatText() + (prefix.isRoot() ? "" : "__M_") + last("_");
    }
    return flatText;
  }

  private String sign() {
    return isSystem() ? "@" : "$";
  }

  private String versionedParts() {
    if (prefix == null) {
      return "";
    }
    return prefix.isRoot() ? last("$") : prefix.versionedParts() + "." + last("$");
  }

  private String last(String versionSign) {
    return version == null ? identifier : identifier + versionSign + version;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof KsidName name
            && hash == name.hash
            && identifier.equals(name.identifier)
            && sameVersion(name)
            && Objects.equals(prefix, name.prefix));
  }

  private boolean sameVersion(KsidName other) {
    return version == null
        ? other.version == null
        : other.version != null && version.bits() == other.version.bits();
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The name as people write it in full: {@code $Door.state}. */
  @Override
  public String toString() {
    return sign() + shortText();
  }
}
