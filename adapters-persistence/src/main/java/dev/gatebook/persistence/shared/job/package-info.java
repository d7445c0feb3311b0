/** Durable background jobs, on db-scheduler. */
@NullMarked
package dev.gatebook.persistence.shared.job;

import org.jspecify.annotations.NullMarked;
