package org.krkal.cpp.internal.toolchain;

/** What all steps share in a build that calls the compiler directly. */
record BuildContext(
    CppCompiler compiler,
    CompilerFacts facts,
    Environment environment,
    NativeProject project,
    Inputs inputs) {}
