package dev.gatebook.persistence.directory.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.directory.factor.BackupCodeUsed;
import dev.gatebook.domain.directory.factor.BackupCodesRegenerated;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorEnrolled;
import dev.gatebook.domain.directory.factor.FactorEvent;
import dev.gatebook.domain.directory.factor.FactorRemoved;
import dev.gatebook.domain.directory.factor.FactorsReset;
import dev.gatebook.domain.directory.user.ActivityCarriedForward;
import dev.gatebook.domain.directory.user.ConsentUpdated;
import dev.gatebook.domain.directory.user.ContactClaimed;
import dev.gatebook.domain.directory.user.EmailChangeCompleted;
import dev.gatebook.domain.directory.user.EmailVerified;
import dev.gatebook.domain.directory.user.HoldPlaced;
import dev.gatebook.domain.directory.user.HoldReleased;
import dev.gatebook.domain.directory.user.OperatorGranted;
import dev.gatebook.domain.directory.user.PasswordEvent;
import dev.gatebook.domain.directory.user.PasswordRemoved;
import dev.gatebook.domain.directory.user.PasswordResetForced;
import dev.gatebook.domain.directory.user.PhoneVerified;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserActivity;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserEnabled;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.UserUpdated;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class UserProjection implements Projection {
    private static final String PROFILE = "email = ?, phone = ?, username = ?, profile = ?, search = ?";
    private static final String FACTORS_BUT =
            "ARRAY(SELECT f FROM unnest(factors) f WHERE split_part(f, ' ', 1) IS DISTINCT FROM ?::text)";

    @Override
    public String name() {
        return "users";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of(
                "users",
                "tenant_id",
                "user_applications",
                "tenant_id",
                "deleted_users",
                "tenant_id",
                "user_counts",
                "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof UserCreated event) {
            create(recorded, event, sql);
            sql.countNewUser(tenant);
        } else if (any instanceof UserDeleted event) {
            delete(tenant, event, sql);
        } else if (any instanceof UserEvent event) {
            change(recorded, event, sql);
        } else if (any instanceof UserActivity.SignIn event) {
            sql.add(
                    "UPDATE users SET last_signed_in_at = ? WHERE tenant_id = ? AND id = ?",
                    recorded.at(),
                    tenant,
                    event.userId());
        } else if (any instanceof UserActivity.ApplicationUse event) {
            sql.add(
                    "INSERT INTO user_applications VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    tenant,
                    event.usedBy(),
                    event.used());
        } else if (any instanceof ActivityCarriedForward event) {
            sql.add("""
                    WITH still AS (UPDATE users SET last_signed_in_at = greatest(last_signed_in_at, ?::timestamptz)
                      WHERE tenant_id = ? AND id = ? RETURNING tenant_id, id, ?::text AS application)
                    INSERT INTO user_applications SELECT * FROM still WHERE application IS NOT NULL ON CONFLICT DO NOTHING""", event.lastSignedInAt(), tenant, event.userId(), event.applicationId());
        }
    }

    private static void create(RecordedEvent recorded, UserCreated event, Statements sql) {
        sql.add(
                """
                INSERT INTO users (email, phone, username, profile, search, tenant_id, id, state, email_verified, phone_verified,
                    password_refs, password_must_be_reset, password_set_at, created_at, updated_at, own_claims)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                joined(
                        columnsOf(event.profile()),
                        recorded.chain(),
                        event.userId(),
                        event.state(),
                        event.emailVerified(),
                        event.phoneVerified(),
                        event.passwordHash(),
                        event.passwordMustBeReset(),
                        recorded.at(),
                        recorded.at(),
                        recorded.at(),
                        event.source() == UserSource.SIGN_UP || event.source() == UserSource.FEDERATION));
    }

    private static void change(RecordedEvent recorded, UserEvent any, Statements sql) {
        Update update = (assignments, values) -> {
            sql.add(
                    "UPDATE users SET " + assignments + ", updated_at = ? WHERE tenant_id = ? AND id = ?",
                    joined(values, recorded.at(), recorded.chain(), any.userId()));
            sql.outdate(recorded.chain(), any.userId());
        };
        if (any instanceof UserUpdated event) {
            update.set(
                    PROFILE + ", email_verified = ?, phone_verified = ?",
                    joined(
                            columnsOf(event.after()),
                            event.verifiedAfter().email(),
                            event.verifiedAfter().phone()));
        } else if (any instanceof EmailChangeCompleted event) {
            update.set(PROFILE + ", email_verified = true", columnsOf(event.after()));
        } else if (any instanceof FactorEvent event) {
            changeFactors(event, update);
        } else if (any instanceof ContactClaimed) {
            update.set("own_claims = true");
        } else if (any instanceof ConsentUpdated event) {
            new TreeMap<>(event.changes())
                    .forEach((name, yes) -> update.set(
                            "consents = array_append(array_remove(consents, ?::text), ?::text), consents_at = ?",
                            name + " " + !yes,
                            name + " " + yes,
                            recorded.at()));
        } else if (any instanceof PhoneVerified) {
            update.set("phone_verified = true");
        } else if (any instanceof PasswordRemoved) {
            update.set("password_refs = NULL, password_must_be_reset = false");
        } else if (any instanceof EmailVerified) {
            update.set("email_verified = true");
        } else if (any instanceof UserDisabled || any instanceof UserEnabled) {
            update.set("state = ?", any instanceof UserEnabled ? UserState.ACTIVE : UserState.DISABLED);
        } else if (any instanceof PasswordEvent event) {
            update.set(
                    "password_refs = ?, password_must_be_reset = ?, password_set_at = ?",
                    event.hashes().stream().map(VaultRef::value).collect(Collectors.joining(" ")),
                    event.temporary(),
                    recorded.at());
        } else if (any instanceof PasswordResetForced event) {
            update.set("password_must_be_reset = ?", event.required());
        } else if (any instanceof HoldPlaced event) {
            update.set("holds = array_append(holds, ?::text)", event.name());
        } else if (any instanceof HoldReleased event) {
            update.set("holds = array_remove(holds, ?::text)", event.name());
        } else if (any instanceof OperatorGranted) {
            update.set("operator = true");
        }
    }

    private static void changeFactors(FactorEvent any, Update update) {
        if (any instanceof FactorEnrolled event && event.factor().value() != null) {
            update.set(
                    "factors = array_append(factors, ?::text), must_enrol = false",
                    textOf(event.factor().value()));
        } else if (any instanceof FactorRemoved event) {
            update.set("factors = " + FACTORS_BUT, event.factorId());
        } else if (any instanceof FactorsReset) {
            update.set("factors = '{}', must_enrol = true");
        } else if (any instanceof BackupCodesRegenerated event) {
            update.set(
                    "factors = array_append(" + FACTORS_BUT + ", ?::text), backup_codes_left = ?",
                    event.replaces(),
                    textOf(Factor.ofBackupCodes(event.factorId(), event.generatedAt())),
                    event.codes().size());
        } else if (any instanceof BackupCodeUsed event) {
            update.set(
                    "factors = " + FACTORS_BUT + ", backup_codes_left = ?",
                    event.remaining() == 0 ? event.factorId() : null,
                    event.remaining());
        }
    }

    private static String textOf(Factor factor) {
        return factor.id().value() + " " + StoredJson.write(factor);
    }

    private static void delete(ChainId tenant, UserDeleted event, Statements sql) {
        sql.add(
                "WITH gone AS (DELETE FROM users WHERE tenant_id = ? AND id = ? RETURNING tenant_id) INSERT INTO user_counts SELECT tenant_id, -1 FROM gone "
                        + Statements.ADD_TO_COUNT,
                tenant,
                event.userId());
        sql.add("DELETE FROM user_applications WHERE tenant_id = ? AND user_id = ?", tenant, event.userId());
        sql.add(
                "INSERT INTO deleted_users VALUES (?, ?, ?) ON CONFLICT (tenant_id, id) DO UPDATE SET alias = excluded.alias",
                tenant,
                event.userId(),
                event.alias() == null ? null : "erased_" + event.alias().value());
        sql.outdate(tenant, event.userId());
    }

    private interface Update {
        void set(String assignments, @Nullable Object... values);
    }

    /** An erased user replays with an empty profile, and so claims no unique name. */
    private static @Nullable Object[] columnsOf(Personal<Profile> sealed) {
        Profile profile = requireNonNullElse(sealed.value(), Profile.EMPTY);
        String search = Query.searchText(Stream.concat(
                Stream.concat(Stream.of(profile.email(), profile.phone(), profile.username()), profile.names()),
                leaves(profile.attributes())));
        return new @Nullable Object[] {
            profile.email(), profile.phone(), profile.username(), StoredJson.write(profile), search
        };
    }

    private static @Nullable Object[] joined(@Nullable Object[] first, @Nullable Object... rest) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
    }

    private static Stream<Object> leaves(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            return fields.values().stream().flatMap(UserProjection::leaves);
        }
        return json instanceof List<?> items ? items.stream().flatMap(UserProjection::leaves) : Stream.ofNullable(json);
    }
}
