package dev.gatebook.persistence.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.session.SignedIn;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.token.FamilyStarted;
import dev.gatebook.domain.user.OperatorGranted;
import dev.gatebook.domain.user.Profile;
import dev.gatebook.domain.user.UserCreated;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.json.StoredJson;
import dev.gatebook.persistence.projection.Projection;
import dev.gatebook.persistence.projection.Recorded;
import dev.gatebook.persistence.projection.Statements;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class UserProjection implements Projection {
    @Override
    public Map<String, String> tables() {
        return Map.of("users", "tenant_id", "user_applications", "tenant_id");
    }

    @Override
    public void apply(Recorded recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof UserCreated event) {
            // An erased user replays with an empty profile, and so claims no unique name.
            Profile profile = requireNonNullElse(event.profile().value(), Profile.EMPTY);
            sql.add(
                    """
                INSERT INTO users (tenant_id, id, state, email, phone, username, profile, search, email_verified, phone_verified,
                  password_ref, password_must_be_reset, password_set_at, created_at, updated_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    tenant,
                    event.userId(),
                    event.state(),
                    profile.email(),
                    profile.phone(),
                    profile.username(),
                    StoredJson.write(profile),
                    searchText(profile),
                    event.emailVerified(),
                    event.phoneVerified(),
                    event.passwordHash(),
                    event.passwordMustBeReset(),
                    recorded.at(),
                    recorded.at(),
                    recorded.at());
        } else if (any instanceof OperatorGranted event) {
            sql.add("UPDATE users SET operator = true WHERE tenant_id = ? AND id = ?", tenant, event.userId());
        } else if (any instanceof SignedIn event) {
            sql.add(
                    "UPDATE users SET last_signed_in_at = ? WHERE tenant_id = ? AND id = ?",
                    recorded.at(),
                    tenant,
                    event.userId());
        } else if (any instanceof FamilyStarted event) {
            sql.add(
                    "INSERT INTO user_applications VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    tenant,
                    event.grant().userId(),
                    event.grant().applicationId());
        }
    }

    private static String searchText(Profile profile) {
        return Query.searchText(Stream.concat(
                Stream.of(
                        profile.email(),
                        profile.phone(),
                        profile.username(),
                        profile.name(),
                        profile.givenName(),
                        profile.familyName()),
                leaves(profile.attributes())));
    }

    private static Stream<Object> leaves(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            return fields.values().stream().flatMap(UserProjection::leaves);
        }
        return json instanceof List<?> items ? items.stream().flatMap(UserProjection::leaves) : Stream.ofNullable(json);
    }
}
