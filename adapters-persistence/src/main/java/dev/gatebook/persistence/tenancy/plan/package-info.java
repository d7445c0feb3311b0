/** Plans, and the installation's policy. */
@NullMarked
package dev.gatebook.persistence.tenancy.plan;

import org.jspecify.annotations.NullMarked;
