/** Plans, and the installation's policy. */
@NullMarked
package dev.gatebook.rest.inbound.tenancy.plan;

import org.jspecify.annotations.NullMarked;
