package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.model.Member;

/**
 * What a safe call does on objects of one class.
 *
 * @param bodies the bodies to run, in order
 * @param kills whether the object dies afterwards
 */
public record Answer(ImmutableList<Member.Method> bodies, boolean kills) {}
