package org.krkal.compiler.model;

/** The system names that the language itself gives a meaning. Every project has them. */
public final class KnownNames {
  /** The class above every class. */
  public static final KsidName OBJECT = system("Object");

  /** The name above every other name. */
  public static final KsidName EVERYTHING = system("Everything");

  /** The name above no name. */
  public static final KsidName NOTHING = system("Nothing");

  /** Called on a new object. */
  public static final KsidName CONSTRUCTOR = system("Constructor");

  /** Ends an object's life. */
  public static final KsidName DESTRUCTOR = system("Destructor");

  /** Called on an object just after it has died. */
  public static final KsidName AFTER_DEATH = system("AfterDeath");

  /** Called on a clone. */
  public static final KsidName COPY_CONSTRUCTOR = system("CopyConstructor");

  /** Called first when a saved world has been loaded. */
  public static final KsidName WORLD_LOADED = system("WorldLoaded");

  /** Called next, on each living object of a loaded world. */
  public static final KsidName LOAD_CONSTRUCTOR = system("LoadConstructor");

  /** Called last, on each living object of a loaded world. */
  public static final KsidName GAME_LOADED = system("GameLoaded");

  /** Starts a run. */
  public static final KsidName MAIN = system("Main");

  /** Starts the run of a {@code generatesdata} project. */
  public static final KsidName CREATE_DATA = system("CreateData");

  /** The prefix of attribute names, and the class of the data objects that describe them. */
  public static final KsidName ATTRIBUTE = system("Attribute");

  /** The attribute that marks a test. Only a project that uses it has it. */
  public static final KsidName TEST_MARK = ATTRIBUTE.child("Test", null);

  static final KsidName TEST_CHECK = system("Test").child("Check", null);

  private KnownNames() {}

  private static KsidName system(String identifier) {
    return KsidName.SYSTEM_ROOT.child(identifier, null);
  }
}
