/** Keeps a flood of refused requests from flooding the ledger. */
@NullMarked
package dev.gatebook.application.protection.sampling;

import org.jspecify.annotations.NullMarked;
