/** Answers who may do what. */
@NullMarked
package dev.gatebook.application.permissions.evaluation;

import org.jspecify.annotations.NullMarked;
