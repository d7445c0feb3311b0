package dev.gatebook.domain.clients.apikey;

import java.util.List;
import org.jspecify.annotations.Nullable;

public record ApiKeyEdit(@Nullable String name, @Nullable List<String> scopes) {}
