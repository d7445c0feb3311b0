/** The management surface, for back ends and the operator. */
@NullMarked
package dev.gatebook.rest.inbound.management;

import org.jspecify.annotations.NullMarked;
