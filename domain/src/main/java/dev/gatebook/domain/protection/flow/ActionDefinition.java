package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** What one version of an action does. It has an expression, or else a URL and a time limit. */
public record ActionDefinition(
        @StoredAs("name") String name,
        @StoredAs("kind") Kind kind,
        @StoredAs("expression") @Nullable String expression,
        @StoredAs("url") @Nullable HttpUrl url,
        @StoredAs("timeout_ms") @Nullable Integer timeoutMs,
        @StoredAs("fail_open") boolean failOpen) {

    public enum Kind implements Choice {
        EXPRESSION,
        HTTP
    }

    EntryData describe() {
        return EntryData.of("name", name)
                .and("kind", kind)
                .and("expression", expression)
                .and("url", url)
                .and("timeout_ms", timeoutMs)
                .and("fail_open", failOpen);
    }
}
