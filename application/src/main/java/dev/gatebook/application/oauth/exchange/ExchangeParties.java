package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.oauth.token.AccessToken;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whom an exchanged token speaks for, and who acts for them. */
record ExchangeParties(ExchangeParty subject, @Nullable ExchangeParty actor) {
    Stream<ExchangeParty> both() {
        return Stream.concat(Stream.of(subject), Stream.ofNullable(actor));
    }

    List<String> actors() {
        return Stream.concat(Stream.ofNullable(actor).map(ExchangeParty::name), subject.actors().stream())
                .toList();
    }

    List<AccessToken.Ancestor> links() {
        return both().flatMap(party -> party.links().stream()).distinct().toList();
    }

    Instant expiryBy(Instant latest) {
        return both().map(ExchangeParty::expiresAt).reduce(latest, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
}
