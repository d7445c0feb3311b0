package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an application may exchange tokens for. With no groups listed, {@code actAs} reaches every user. */
public record ExchangePolicy(
        @StoredAs("audiences") List<String> audiences,
        @StoredAs("act_as") boolean actAs,
        @StoredAs("act_as_groups") List<String> actAsGroups) {
    static final ExchangePolicy NONE = new ExchangePolicy(List.of(), false, List.of());

    public record Form(
            @Nullable List<String> audiences,
            @Nullable Boolean actAs,
            @Nullable List<String> actAsGroups) {
        ExchangePolicy check() {
            return new ExchangePolicy(
                    lines("token_exchange.audiences", audiences),
                    Boolean.TRUE.equals(actAs),
                    lines("token_exchange.act_as_groups", actAsGroups));
        }

        private static List<String> lines(String field, @Nullable List<String> texts) {
            return Input.each(field, texts, 100, text -> Input.line(field, text, 500));
        }
    }

    /** A token keeps its audience unless others are asked for. Each must be one of its own, or listed here. */
    public List<String> targets(List<String> requested, List<String> current) {
        if (!requested.stream().allMatch(target -> audiences.contains(target) || current.contains(target))) {
            throw Refusal.malformed(
                    "invalid_target", "An audience or resource is not in the application's token_exchange.audiences.");
        }
        return requested.isEmpty() ? current : requested;
    }

    Form form() {
        return new Form(audiences, actAs, actAsGroups);
    }
}
