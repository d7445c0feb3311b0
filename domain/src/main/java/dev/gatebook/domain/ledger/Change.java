package dev.gatebook.domain.ledger;

import org.jspecify.annotations.Nullable;

/** One field's value before and after an edit. */
public record Change(@Nullable Object from, @Nullable Object to) {}
