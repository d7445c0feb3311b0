/** Durable background work and recurring upkeep. */
@NullMarked
package dev.gatebook.application.shared.job;

import org.jspecify.annotations.NullMarked;
