/** Answers who may do what. */
@NullMarked
package dev.gatebook.rest.inbound.permissions.evaluation;

import org.jspecify.annotations.NullMarked;
