/** Durable background jobs, on db-scheduler. */
@NullMarked
package dev.gatebook.persistence.job;

import org.jspecify.annotations.NullMarked;
