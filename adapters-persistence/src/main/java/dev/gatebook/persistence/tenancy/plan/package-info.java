/** Plans, the installation's policy, and what tenants use of their limits. */
@NullMarked
package dev.gatebook.persistence.tenancy.plan;

import org.jspecify.annotations.NullMarked;
