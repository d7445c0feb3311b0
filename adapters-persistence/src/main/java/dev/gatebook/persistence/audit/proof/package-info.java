/** Proves a chain: its hashes, its gaps and its signed checkpoints. */
@NullMarked
package dev.gatebook.persistence.audit.proof;

import org.jspecify.annotations.NullMarked;
