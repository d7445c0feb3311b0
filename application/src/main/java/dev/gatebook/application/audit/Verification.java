package dev.gatebook.application.audit;

import org.jspecify.annotations.Nullable;

public record Verification(
        boolean valid, long entries, @Nullable Long firstBadPosition) {}
