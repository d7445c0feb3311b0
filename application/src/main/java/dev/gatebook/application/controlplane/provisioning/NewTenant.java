package dev.gatebook.application.controlplane.provisioning;

import org.jspecify.annotations.Nullable;

public record NewTenant(
        @Nullable String slug,
        @Nullable String name,
        @Nullable String plan) {}
