/** The evaluator: checks and lists, as walks over one consistent state of a tenant's tuples. */
@NullMarked
package dev.gatebook.domain.permissions.evaluation;

import org.jspecify.annotations.NullMarked;
