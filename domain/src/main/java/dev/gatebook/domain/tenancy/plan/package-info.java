/** The plans and the policy of the whole installation. */
@NullMarked
package dev.gatebook.domain.tenancy.plan;

import org.jspecify.annotations.NullMarked;
