/** Keeps and runs a tenant's actions. */
@NullMarked
package dev.gatebook.application.protection.flow;

import org.jspecify.annotations.NullMarked;
