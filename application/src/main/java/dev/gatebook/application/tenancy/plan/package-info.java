/** The operator's plans, and the policy for new tenants. */
@NullMarked
package dev.gatebook.application.tenancy.plan;

import org.jspecify.annotations.NullMarked;
