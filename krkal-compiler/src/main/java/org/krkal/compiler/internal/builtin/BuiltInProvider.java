package org.krkal.compiler.internal.builtin;

import org.krkal.compiler.library.ComponentProvider;

/** A provider that is part of krkalc, so that the back ends know its components and trust them. */
public interface BuiltInProvider extends ComponentProvider {}
