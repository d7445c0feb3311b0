package dev.gatebook.domain.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

public record ApiKeyEdit(@Nullable String name, @Nullable List<String> scopes) {}
